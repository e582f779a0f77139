package org.gephi.plugins.interdiction.graph.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.files.output.ModelFile;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.settings.Settings;
import org.gephi.plugins.interdiction.graph.settings.Task;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;

/** A question that has been checked and is ready to be answered. Nothing here changes the graph. */
public final class Study {
    private final Settings settings;
    private final Task task;
    private final Snapshot snapshot;
    private final Route baseline;
    private final RouteGame game;

    /**
     * Reads the graph.
     *
     * @throws InputException if anything is wrong with the settings or the data
     */
    public Study(GraphModel model, Settings original) {
        settings = original.copy();
        task = new Task(settings);
        snapshot = Snapshot.take(model, settings);
        baseline = snapshot.baseline();
        game = new RouteGame(snapshot.scenario().network());
    }

    public Settings settings() {
        return settings;
    }

    public Task task() {
        return task;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public RouteGame game() {
        return game;
    }

    /** The invader's way with no sensors, not even those that are there already. */
    public Route baseline() {
        return baseline;
    }

    /** Solves within the time limit. Progress comes as a few words, from any thread. */
    public Answer solve(BooleanSupplier cancelled, Consumer<String> progress) {
        Control control = new Control(
                task.timeLimit(), task.threads(), cancelled, (best, bound) -> progress.accept(describe(best, bound)));
        Solver<Route> solver = new Solver<>(game, task.algorithm(), new OrToolsProcess(), control);

        List<CurvePoint<Route>> curve = task.budgets().length > 0 ? solver.curve(task.budgets()) : List.of();
        Solution<Route> solution = curve.isEmpty() ? solver.solve(task.goal()) : curve.get(curve.size() - 1).solution;
        if (settings.essential) {
            progress.accept("finding the essential sensors");
            solution = solver.withEssentials(solution);
        }
        return new Answer(this, task.goal(), solution, curve, control.seconds(), control.notes());
    }

    private String describe(double best, double bound) {
        DoubleFunction<String> show = amount -> Decimals.format(
                Decimals.tidy(task.goal().isTarget() ? amount : task.measure().fromCost(amount), 7));
        return "best " + show.apply(best) + (Double.isFinite(bound) ? ", bound " + show.apply(bound) : "");
    }

    /** The textbook programme, with comments that map each x back to its edge or node. */
    public ModelFile modelFile() {
        Programme programme = Programme.forExport(game, task.goal());
        List<String> comments = new ArrayList<>(List.of(
                "Shortest-path interdiction (Zhao and Sun 2016). x: 1 for a sensor. y: a node's cost to the sink."));
        if (settings.probabilities) {
            comments.add("Costs are -ln(chance): the chance of passing unseen is exp(-y) at the source.");
        }
        if (Arrays.stream(snapshot.scenario().guarded).anyMatch(Double::isInfinite)) {
            comments.add("A closed edge costs " + Decimals.format(programme.infinity())
                    + " more. A value of that or above means disconnected.");
        }
        return ModelExport.of(programme, snapshot, comments);
    }
}
