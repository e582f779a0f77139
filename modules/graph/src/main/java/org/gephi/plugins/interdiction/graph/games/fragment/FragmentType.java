package org.gephi.plugins.interdiction.graph.games.fragment;

import java.util.List;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.robustness.RobustnessType;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.game.Sample;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.RunOptions;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.openide.util.lookup.ServiceProvider;

/** The critical node problem and its relatives. */
@ServiceProvider(service = GameType.class, position = 150)
public final class FragmentType extends GameType {
    public static final String KEY = "fragment";

    public static final Choice<FragmentMeasure> MEASURE = Option.named(
                    "fragment",
                    "pairs|largest|efficiency",
                    "Breaks up the network, and makes this least: the pairs of nodes that"
                            + " are joined, the largest piece, or the"
                            + " sum over all pairs of 1 / distance.")
            .row(Row.of(Row.Widget.EXPLAINED_LIST, Section.WHO, "Count:"))
            .summary("--fragment pairs|largest", "instead: break the network into pieces")
            .byDefault(settings -> Registry.familyOf(settings).equals(RobustnessType.FAMILY) ? LargestPiece.KEY : "")
            .asChoice(List.of(new JoinedPairs(), new LargestPiece(), new Efficiency()));

    public FragmentType() {
        super(
                KEY,
                "Break up the network",
                "Which few nodes hold it together? It needs no start, end or cost.",
                List.of(MEASURE),
                List.of(MEASURE, NetworkOptions.NODE_WEIGHT, RunOptions.SEED, NetworkOptions.UNDIRECTED));
    }

    @Override
    public SiteKind usualSites() {
        return SiteKind.NODES;
    }

    @Override
    public boolean needsNoInput() {
        return true;
    }

    @Override
    public boolean hasRemovalCurves() {
        return true;
    }

    @Override
    public void prepareForm(Settings settings) {
        MEASURE.chosenIn(settings).ifPresent(measure -> measure.prepareForm(settings));
    }

    @Override
    public GameAdapter<?> read(GraphReader reader) {
        return new FragmentAdapter(new FragmentNetwork(reader), reader.question.get(MEASURE));
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(ResultColumn.PIECE);
    }

    @Override
    public List<Sample> samples() {
        return List.of(new Sample(
                "ferries.gexf",
                "Ferries: break it up",
                "Which harbours hold six groups of islands together?",
                new Settings().set(PlanOptions.BUDGET, "4")));
    }
}
