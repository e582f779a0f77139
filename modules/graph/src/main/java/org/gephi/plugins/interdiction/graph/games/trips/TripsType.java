package org.gephi.plugins.interdiction.graph.games.trips;

import java.util.List;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.game.Sample;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;
import org.openide.util.lookup.ServiceProvider;

/** Pan and Morton's game, with any trips. */
@ServiceProvider(service = GameType.class, position = 200)
public final class TripsType extends GameType {
    public static final String KEY = "trips";

    public static final Choice<TripSource> SOURCE = Option.named(
                    "trip-source", "One plan faces them all, and each takes its own cheapest route.")
            .row(Row.of(Row.Widget.LIST, Section.WHO, "Who:"))
            .asChoice(List.of(new AllPairs(), new TripFile(), new TripEdges.OfType(), new TripEdges.InColumn()));

    static final Role DETOUR = new Role("takes more trips", Style.USED);
    static final ResultColumn LOAD =
            new ResultColumn(100, "trip_load", Double.class, ResultColumn.Place.EDGES).addingUp();
    static final ResultColumn BASELINE_LOAD =
            new ResultColumn(110, "trip_load_baseline", Double.class, ResultColumn.Place.EDGES).addingUp();
    static final DataFile TRIPS = new DataFile("trips", ".trips.csv", "each trip before and after a plan", false);

    public TripsType() {
        super(
                KEY,
                "Disrupt many trips",
                "Many travellers, each on the best route between two places.",
                List.of(TripOptions.ALL_PAIRS, TripOptions.FILE, TripOptions.TYPE, TripOptions.COLUMN),
                WeightedOptions.with(
                        List.of(SOURCE, WeightedOptions.MEASURE, WeightedOptions.STRANDED_COST, TripOptions.SAMPLE)));
    }

    @Override
    public void check(Question question) {
        InputException.require(
                !question.changes(WeightedOptions.STRANDED_COST)
                        || question.get(WeightedOptions.MEASURE).rises(),
                "With probabilities a stranded trip has a chance of 0, and no cost. Leave the cost of a stranded"
                        + " trip out.");
        InputException.require(
                !question.changes(TripOptions.SAMPLE) || !question.get(PlanOptions.ESSENTIAL),
                "A sample cannot tell what is essential. Leave out one or the other.");
    }

    @Override
    public GameAdapter<?> read(GraphReader reader) {
        Travellers travellers = reader.question.get(SOURCE).read(reader);
        return new TripAdapter(
                new WeightedNetwork(
                        reader, travellers.roads, reader.question.get(WeightedOptions.MEASURE), node -> false),
                travellers);
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(WeightedNetwork.EFFECTIVE_COST, LOAD, BASELINE_LOAD);
    }

    @Override
    public List<Role> roles() {
        return List.of(DETOUR);
    }

    @Override
    public List<DataFile> files() {
        return List.of(TRIPS);
    }

    @Override
    public List<Sample> samples() {
        return List.of(new Sample(
                "river-town.graphml",
                "A river town: many trips",
                "Sixty trips over four bridges.",
                new Settings()
                        .set(SOURCE, "file")
                        .set(TripOptions.FILE, "river-town-trips.csv")
                        .set(SiteOptions.BOTH_WAYS, true)
                        .set(PlanOptions.BUDGET, "6")));
    }
}
