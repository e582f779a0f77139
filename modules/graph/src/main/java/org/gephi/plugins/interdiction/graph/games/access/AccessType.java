package org.gephi.plugins.interdiction.graph.games.access;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.analysis.scenario.ScenarioType;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.game.Sample;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;
import org.openide.util.lookup.ServiceProvider;

/** Access to hospitals, depots or exchanges. */
@ServiceProvider(service = GameType.class, position = 250)
public final class AccessType extends GameType {
    public static final String KEY = "access";

    /** A form writes COLUMN= for a column of true and false. */
    public static final Option<String> FACILITIES = Option.named(
                    "facilities",
                    "COLUMN[=TEXT]",
                    "Everyone goes to the nearest of these nodes: a true/false column, or"
                            + " those with a text, as in kind=hospital.")
            .row(Row.of(Row.Widget.CONDITION, Section.WHO, "Facilities:")
                    .offering((settings, graph) -> graph.flags(true)))
            .summary("--facilities COLUMN", "instead: everyone goes to the nearest of these")
            .proposing((settings, graph, guess) -> Stream.of("facility", "hospital", "depot")
                    .flatMap(name -> graph.column(true, name).stream())
                    .filter(any -> guess)
                    .findFirst()
                    .orElse(""))
            .mistakenAs("facility|hospitals?|depots?")
            .awaited()
            .parsedBy(text -> NumberStyle.trim(text).replaceFirst("=$", ""));

    static final Role FACILITY = new Role("facility", Style.SOURCE);

    static final ResultColumn COST = new ResultColumn(141, "access_cost", Double.class, ResultColumn.Place.NODES);
    static final ResultColumn BASELINE =
            new ResultColumn(142, "access_cost_baseline", Double.class, ResultColumn.Place.NODES);
    static final ResultColumn ADDED =
            new ResultColumn(143, "access_cost_added", Double.class, ResultColumn.Place.NODES);
    static final ResultColumn NEAREST =
            new ResultColumn(144, "nearest_facility", String.class, ResultColumn.Place.NODES);
    static final ResultColumn STRANDED = new ResultColumn(145, "stranded", Boolean.class, ResultColumn.Place.NODES)
            .recognisedBy((column, roleOf) -> BASELINE.in(column.getTable()).isPresent());

    public AccessType() {
        super(
                KEY,
                "Reach a facility",
                "Everyone goes to the nearest hospital, depot or exchange.",
                List.of(FACILITIES),
                WeightedOptions.with(List.of(
                        FACILITIES,
                        NetworkOptions.NODE_WEIGHT,
                        CostMeasure.COST,
                        CostMeasure.INSTANCE.effect,
                        WeightedOptions.WITHIN,
                        WeightedOptions.STRANDED_COST)));
    }

    @Override
    public void check(Question question) {
        if (question.get(FACILITIES).isEmpty()) {
            throw new InputException("Choose the node column that marks the facilities.", FACILITIES.flag());
        }
        CostMeasure.INSTANCE.check(question);
    }

    @Override
    public boolean hasFacilities() {
        return true;
    }

    @Override
    public Optional<String> labelOf(Option<?> option) {
        return Optional.of("People:").filter(any -> option.equals(NetworkOptions.NODE_WEIGHT));
    }

    @Override
    public GameAdapter<?> read(GraphReader reader) {
        String column = reader.question.get(FACILITIES);
        BitSet facilities = reader.nodeCells.flags(column);
        if (facilities.isEmpty()) {
            throw new InputException(
                    "There is no facility: the node column \"" + column + "\" is true on no node"
                            + (reader.isFiltered() ? " that the filter leaves visible" : "")
                            + ". Mark at least one, or choose another column.",
                    FACILITIES.flag());
        }
        boolean onlyFacilities = reader.question.get(SiteOptions.KIND).equals(SiteKind.FACILITIES);
        WeightedNetwork network = new WeightedNetwork(
                reader, reader.edges(), CostMeasure.INSTANCE, node -> onlyFacilities && !facilities.get(node));
        return new AccessAdapter(network, new Residents(network, facilities));
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(COST, BASELINE, ADDED, NEAREST, STRANDED);
    }

    @Override
    public List<Role> roles() {
        return List.of(FACILITY);
    }

    @Override
    public List<Sample> samples() {
        return List.of(new Sample(
                "delta-city.gexf",
                "A delta city: floods",
                "Who loses the way to a hospital in three floods?",
                new Settings()
                        .set(FACILITIES, "hospital")
                        .set(NetworkOptions.NODE_WEIGHT, "people")
                        .set(CostMeasure.COST, "minutes")
                        .set(Registry.ANALYSIS, ScenarioType.KEY)
                        .set(ScenarioType.SCENARIOS, "height<1", "height<2", "height<3")
                        .set(ScenarioType.CHANCES, "0.1, 0.04, 0.01")));
    }

    @Override
    public List<String> examples() {
        return List.of("evaluate city.gexf --facilities hospital --scenario 'height<2'");
    }
}
