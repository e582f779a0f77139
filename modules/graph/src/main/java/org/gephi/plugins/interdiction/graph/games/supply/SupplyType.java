package org.gephi.plugins.interdiction.graph.games.supply;

import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.game.Sample;
import org.gephi.plugins.interdiction.graph.option.Amount;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.OptionBuilder;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.FlowColumns;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.openide.util.lookup.ServiceProvider;

/** Plants, towns, and lines with limits. */
@ServiceProvider(service = GameType.class, position = 350)
public final class SupplyType extends GameType {
    public static final AmountOption SUPPLY = amount(
            Option.named(
                            "supply",
                            "COLUMN",
                            "What each node offers; an empty cell is 0. As much of the demand as can be is served.")
                    .mistakenAs("generation|production"),
            "Supply:",
            new AmountKind("supply", Double.POSITIVE_INFINITY, "supply", Double.NaN));
    public static final AmountOption DEMAND = amount(
            Option.named("demand", "COLUMN", "What each node wants; an empty cell is 0.")
                    .mistakenAs("load|consumption"),
            "Demand:",
            new AmountKind("demand", Double.MAX_VALUE, "demand", Double.NaN));
    /** Not a number if there are no costs. */
    public static final Option<Double> SHORTAGE_COST = Option.named(
                    "shortage-cost",
                    "NUMBER",
                    "What each unit of unmet demand costs. Each unit carried then costs the edge's"
                            + " --invader-cost, and the plan makes the total dearest.")
            .row(Row.text(Section.REACH, "Shortage cost:").hint("no costs"))
            .enabling(CostMeasure.COST)
            .parsedBy(text -> text.isBlank() ? Double.NaN : shortageCost(text));

    static final Role PLANT = new Role("supply", Style.SOURCE);
    static final ResultColumn UNMET = new ResultColumn(146, "unmet_demand", Double.class, ResultColumn.Place.NODES);

    public SupplyType() {
        super(
                "supply",
                "Cut off a supply",
                "Plants serve the demand of towns, as far as the edges can carry it.",
                List.of(SUPPLY, DEMAND),
                List.of(
                        SUPPLY,
                        DEMAND,
                        CapacityMeasure.CAPACITY,
                        CapacityMeasure.INSTANCE.effect,
                        SHORTAGE_COST,
                        NetworkOptions.UNDIRECTED,
                        NetworkOptions.DIRECTION_COLUMN));
    }

    private static AmountOption amount(OptionBuilder option, String label, AmountKind kind) {
        return option.row(Row.name(Section.WHO, label, (settings, graph) -> graph.numbers(true)))
                .proposing((settings, graph, guess) ->
                        graph.column(true, kind.defaultColumn).orElse(""))
                .awaited()
                .asAmount(kind);
    }

    private static double shortageCost(String text) {
        double cost = Numbers.amount(text, "shortage cost");
        InputException.require(
                cost > 0 && Double.isFinite(cost),
                "The shortage cost must be a finite number above 0. To count only"
                        + " what goes unmet, leave the costs out.");
        return cost;
    }

    @Override
    public Optional<String> propose(Option<?> option, GraphOutline graph, boolean guess) {
        return Optional.of(option)
                .filter(CapacityMeasure.CAPACITY::equals)
                .map(any -> graph.likelyCapacity()
                        .or(() -> graph.numbers(false)
                                .filter(name -> Names.words(name).matches("capacity\\b.*"))
                                .findFirst())
                        .filter(column -> guess)
                        .orElse("inf"));
    }

    /** That is what a flow proposes where there is no column. */
    @Override
    public void prepareForm(Settings settings) {
        if (settings.text(CapacityMeasure.CAPACITY).equals("1")) {
            settings.set(CapacityMeasure.CAPACITY, "inf");
        }
    }

    @Override
    public Optional<String> labelOf(Option<?> option) {
        return Optional.of("Cost per unit:").filter(any -> option.equals(CostMeasure.COST));
    }

    @Override
    public void check(Question question) {
        CapacityMeasure.INSTANCE.check(question);
    }

    @Override
    public GameAdapter<?> read(GraphReader reader) {
        Amount asked = reader.question.get(CapacityMeasure.CAPACITY);
        WeightedNetwork network = new WeightedNetwork(
                reader,
                reader.edges(),
                CapacityMeasure.INSTANCE,
                asked.text.isEmpty() ? new Amount(asked.option, asked.kind, "inf", "") : asked,
                node -> false);
        Towns towns = new Towns(network);
        return reader.question.changes(SHORTAGE_COST)
                ? CostAdapter.read(network, towns)
                : new ServedAdapter(network, towns);
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(FlowColumns.FLOW, FlowColumns.BOTTLENECK, UNMET);
    }

    @Override
    public List<Role> roles() {
        return List.of(FlowColumns.CARRIES, FlowColumns.IN_CUT, PLANT);
    }

    @Override
    public List<Sample> samples() {
        return List.of(new Sample(
                "island-grid.gexf",
                "An island's grid: supply",
                "Which two lines leave the most demand unmet?",
                new Settings()
                        .set(SUPPLY, "supply_mw")
                        .set(DEMAND, "demand_mw")
                        .set(CapacityMeasure.CAPACITY, "capacity_mw")
                        .set(PlanOptions.BUDGET, "2")));
    }
}
