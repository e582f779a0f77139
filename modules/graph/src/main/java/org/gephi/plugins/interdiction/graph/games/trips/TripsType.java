package org.gephi.plugins.interdiction.graph.games.trips;

import java.util.List;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.demand.Travellers;
import org.gephi.plugins.interdiction.graph.demand.TripLoads;
import org.gephi.plugins.interdiction.graph.demand.TripOptions;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.game.Sample;
import org.gephi.plugins.interdiction.graph.option.Question;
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

    static final DataFile TRIPS = new DataFile("trips", ".trips.csv", "each trip before and after a plan", false);

    public TripsType() {
        super(
                KEY,
                "Disrupt many trips",
                "Many travellers, each on the best route between two places.",
                List.of(TripOptions.ALL_PAIRS, TripOptions.FILE, TripOptions.TYPE, TripOptions.COLUMN),
                WeightedOptions.with(List.of(
                        Travellers.SOURCE,
                        WeightedOptions.MEASURE,
                        WeightedOptions.STRANDED_COST,
                        TripOptions.SAMPLE)));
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
        Travellers travellers = Travellers.read(reader);
        return new TripAdapter(
                new WeightedNetwork(
                        reader, travellers.roads, reader.question.get(WeightedOptions.MEASURE), node -> false),
                travellers);
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(WeightedNetwork.EFFECTIVE_COST, TripLoads.LOAD, TripLoads.BASELINE_LOAD);
    }

    @Override
    public List<Role> roles() {
        return List.of(TripLoads.DETOUR);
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
                        .set(Travellers.SOURCE, "file")
                        .set(TripOptions.FILE, "river-town-trips.csv")
                        .set(SiteOptions.BOTH_WAYS, true)
                        .set(PlanOptions.BUDGET, "6")));
    }
}
