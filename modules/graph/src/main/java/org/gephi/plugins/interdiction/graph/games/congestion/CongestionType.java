package org.gephi.plugins.interdiction.graph.games.congestion;

import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.demand.Travellers;
import org.gephi.plugins.interdiction.graph.demand.TripLoads;
import org.gephi.plugins.interdiction.graph.demand.TripOptions;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.game.Sample;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;
import org.openide.util.lookup.ServiceProvider;

/** Trips that settle in Wardrop's equilibrium. */
@ServiceProvider(service = GameType.class, position = 225)
public final class CongestionType extends GameType {
    public static final String KEY = "congestion";
    private static final double WIDEST_GAP = 0.01;

    public static final Option<Boolean> CONGESTION = Option.named(
                    KEY,
                    "The trips slow each other down, and settle where none can gain by another route. An"
                            + " edge takes its cost × (1 + b × (load / capacity)^power).")
            .listedIn(Section.WHO)
            .mistakenAs("congested|equilibrium|bpr")
            .asSwitch(false);
    static final AmountOption B = curve("b", "0.15");
    static final AmountOption POWER = curve("power", "4");
    public static final Option<Double> GAP = Option.named(
                    "gap",
                    "NUMBER",
                    "With congestion, the share of the total time that trips may take"
                            + " beyond their quickest routes. Default: "
                            + Decimals.format(Tolerances.USUAL_GAP) + ".")
            .row(Row.text(Section.SOLVER, "Relative gap:").hint(Decimals.format(Tolerances.USUAL_GAP)))
            .parsedBy(text -> text.isBlank() ? Tolerances.USUAL_GAP : gap(text));

    static final ResultColumn COST = new ResultColumn(115, "congested_cost", Double.class, ResultColumn.Place.EDGES);

    public CongestionType() {
        super(
                KEY,
                "Congest the traffic",
                "Many travellers, who slow each other down on edges with capacities.",
                List.of(CONGESTION),
                List.of(
                        CONGESTION,
                        Travellers.SOURCE,
                        CostMeasure.COST,
                        CapacityMeasure.CAPACITY,
                        CapacityMeasure.INSTANCE.effect,
                        B,
                        POWER,
                        GAP,
                        NetworkOptions.UNDIRECTED,
                        NetworkOptions.DIRECTION_COLUMN,
                        WeightedOptions.NO_THROUGH));
    }

    private static AmountOption curve(String name, String usual) {
        return Option.named(
                        "congestion-" + name,
                        "VALUE",
                        "The " + name + " of each edge's delay. Default: column " + name + ", else " + usual + ".")
                .row(Row.amount(Section.VARIANTS, "Delay's " + name + ":", settings -> false))
                .proposing((settings, graph, guess) -> graph.column(false, name).orElse(usual))
                .asAmount(new AmountKind(name + " of the delay", Double.MAX_VALUE, name, Double.parseDouble(usual)));
    }

    private static double gap(String text) {
        double gap = Numbers.amount(text, "relative gap");
        InputException.require(
                gap > 0 && gap <= WIDEST_GAP,
                "The relative gap must be above 0 and at most " + Decimals.format(WIDEST_GAP) + ", not " + text + ".");
        return gap;
    }

    @Override
    public boolean isOfferedOn(GraphOutline graph) {
        return graph.column(false, CapacityMeasure.CAPACITY.kind.defaultColumn)
                .or(() -> graph.likelyCapacity().filter(name -> !name.equalsIgnoreCase("weight")))
                .isPresent();
    }

    @Override
    public boolean isMonotone() {
        return false;
    }

    @Override
    public Optional<String> labelOf(Option<?> option) {
        return Optional.of("Free-flow time:").filter(any -> option.equals(CostMeasure.COST));
    }

    @Override
    public void check(Question question) {
        CapacityMeasure.INSTANCE.check(question);
    }

    @Override
    public GameAdapter<?> read(GraphReader reader) {
        Travellers travellers = Travellers.read(reader);
        WeightedNetwork network =
                new WeightedNetwork(reader, travellers.roads, CapacityMeasure.INSTANCE, node -> false);
        return new CongestionAdapter(network, new DelayReader(network), travellers);
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(TripLoads.LOAD, TripLoads.BASELINE_LOAD, COST);
    }

    @Override
    public List<Role> roles() {
        return List.of(TripLoads.DETOUR);
    }

    @Override
    public List<Sample> samples() {
        return List.of(new Sample(
                "rush-hour.gexf",
                "Rush hour: congestion",
                "Which closure slows the town most, and which helps?",
                new Settings()
                        .set(Travellers.SOURCE, "file")
                        .set(TripOptions.FILE, "rush-hour-trips.csv")
                        .set(CostMeasure.COST, "minutes")
                        .set(Registry.ANALYSIS, "ranking")));
    }
}
