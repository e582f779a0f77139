package org.gephi.plugins.interdiction.graph.games.route;

import java.util.List;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.game.Sample;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.graph.terminals.TerminalReader;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;
import org.openide.util.lookup.ServiceProvider;

/** Zhao and Sun's game. */
@ServiceProvider(service = GameType.class, position = 100)
public final class RouteType extends GameType {
    public static final String KEY = "route";

    static final Role ON_PATH = new Role("invader path", Style.USED);
    static final Role BOTH = new Role("interdicted and on the path", Style.INTERDICTED_AND_USED);

    static final ResultColumn PATH =
            new ResultColumn(20, "invader_path", Boolean.class, ResultColumn.Place.EDGES).marking(ON_PATH);
    static final ResultColumn PATH_STEP =
            new ResultColumn(30, "invader_path_step", Integer.class, ResultColumn.Place.EDGES);
    static final ResultColumn BASELINE_PATH =
            new ResultColumn(40, "baseline_path", Boolean.class, ResultColumn.Place.EDGES);
    static final ResultColumn DISTANCE =
            new ResultColumn(70, "invader_distance", Double.class, ResultColumn.Place.NODES);

    public RouteType() {
        super(
                KEY,
                "Block one route",
                "One traveller or invader takes the best route from A to B.",
                TerminalOptions.ALL,
                WeightedOptions.with(TerminalOptions.ALL, WeightedOptions.MEASURE));
    }

    @Override
    public GameAdapter<?> read(GraphReader reader) {
        Terminals ends = TerminalReader.read(reader, "the route starts", "the route ends");
        return new RouteAdapter(
                new WeightedNetwork(
                        reader, reader.edges(), reader.question.get(WeightedOptions.MEASURE), ends::contains),
                ends);
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(PATH, PATH_STEP, BASELINE_PATH, WeightedNetwork.EFFECTIVE_COST, DISTANCE);
    }

    @Override
    public List<Role> roles() {
        return List.of(ON_PATH, BOTH, TerminalOptions.SOURCES.role, TerminalOptions.SINKS.role);
    }

    @Override
    public List<Sample> samples() {
        return List.of(
                new Sample(
                        "china-rail.gexf",
                        "A railway: one invader",
                        "China's trunk lines, from Urumqi to Beijing.",
                        between("Urumqi", "Beijing", "27")),
                new Sample(
                        "ten-towns.gexf",
                        "Ten towns: a small case",
                        "From the harbour to the castle.",
                        between("Harbour", "Castle", "4")));
    }

    private static Settings between(String source, String sink, String budget) {
        return new Settings()
                .set(TerminalOptions.SOURCES.names, source)
                .set(TerminalOptions.SINKS.names, sink)
                .set(PlanOptions.BUDGET, budget);
    }

    @Override
    public List<String> examples() {
        return List.of("solve rail.gexf --source Urumqi --sink Beijing --budget 30 -o a.pdf");
    }
}
