package org.gephi.plugins.interdiction.graph.study;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.run.OutOfTimeException;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.output.ModelFile;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.Locks;
import org.gephi.plugins.interdiction.graph.read.RunOptions;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.plugins.interdiction.graph.registry.Registry;

/** A question that has been put to a graph, and is ready to be answered. Nothing here changes the graph. */
public final class Study {
    public final Question question;
    public final GameAdapter<?> adapter;
    public final GraphReader reader;
    private final GraphModel model;
    private final AnalysisType type;
    private final Analysis analysis;

    /** Reads the graph, and throws an {@link InputException} if anything is wrong with the data. */
    public static Study of(GraphModel model, Question question) {
        return GraphReader.read(
                model,
                question,
                KnownResults::isResult,
                reader -> new Study(model, question, question.get(Registry.GAME).read(reader)));
    }

    private Study(GraphModel model, Question question, GameAdapter<?> adapter) {
        this.model = model;
        this.question = question;
        this.adapter = adapter;
        reader = adapter.snapshot.reader;
        type = question.get(Registry.ANALYSIS);
        analysis = type.prepare(adapter, question);
    }

    /** Without reading the game again, for a question that differs only in its budget or its time limit. */
    public Study again(Question changed) {
        return Locks.reading(model, () -> new Study(model, changed, adapter));
    }

    /** For another thread, while this is being solved. It takes as long as valuing a plan. */
    public Optional<Answer> bestSoFar() {
        return analysis.bestSoFar();
    }

    /** Whether {@link #bestSoFar} has an estimate within seconds, however long the whole takes. */
    public boolean givesEstimates() {
        return analysis.givesEstimates();
    }

    /** How things stand with nothing interdicted, in two sentences. */
    public String readiness() {
        return adapter.readiness() + " Using " + adapter.snapshot.extent() + ".";
    }

    /** Says so if the answer will take minutes. Finding that out takes up to a second. */
    public Optional<Finding> forecast() {
        return analysis.forecast();
    }

    /** The columns that the answer will have for nodes, or for edges, in a set that the caller may change. */
    public Set<ResultColumn> columns(boolean ofNodes) {
        return type.columns(question, question.get(Registry.GAME)).stream()
                .filter(column -> column.belongsIn(ofNodes, adapter.sites.kind.isNodes()))
                .collect(Collectors.toCollection(() -> new TreeSet<>(ResultColumn.ORDER)));
    }

    /** Finds out at once whether there is a textbook programme, of a size that can be written. */
    public void checkProgramme() {
        type.checkProgramme(question);
        InputException.require(
                adapter.game().formulation().isPresent(),
                "This question has no textbook programme to export"
                        + (adapter.sites.groups.isPresent() ? ". Leave the groups out." : "."));
        adapter.checkProgramme();
    }

    /** The textbook programme, for another solver. */
    public Programme programme() {
        checkProgramme();
        return Programme.forExport(adapter.game(), analysis.goal().orElseThrow());
    }

    /** The same, with names and comments. */
    public ModelFile modelFile() {
        Programme programme = programme();
        return ModelExport.of(programme, adapter.sites, adapter.explain(programme));
    }

    /** Solves within the time limit. Progress comes as a few words, from any thread. */
    public Answer solve(BooleanSupplier cancelled, Consumer<String> progress) {
        return solve(cancelled, progress, share -> {});
    }

    /**
     * The same, and where the length of the work is known, tells the share of it that is done.
     *
     * @throws InputException if there is no time for any answer at all
     */
    public Answer solve(BooleanSupplier cancelled, Consumer<String> progress, DoubleConsumer done) {
        double timeLimit = question.get(Registry.TIME_LIMIT);
        Pace pace = new Pace();
        Control control = new Control(timeLimit, question.get(RunOptions.THREADS), cancelled, new Control.Listener() {
            @Override
            public void improved(Value best, Value bound) {
                progress.accept(analysis.describeProgress(best, bound));
            }

            @Override
            public void progressed(double share) {
                progress.accept(pace.describe(share, System.nanoTime() / 1e9));
                done.accept(share);
            }
        });
        try {
            return analysis.run(control, progress);
        } catch (OutOfTimeException e) {
            throw control.isCancelled()
                    ? new InputException(
                            "The run was stopped while it was " + e.getMessage() + ", so there is no plan.")
                    : new InputException(
                            "The time limit of " + Wording.number(timeLimit) + " s is too short even for "
                                    + e.getMessage() + ". Raise it"
                                    + adapter.sampling()
                                            .map(any -> ", or estimate from a sample")
                                            .orElse("") + ".",
                            Registry.TIME_LIMIT.flag()
                                    + adapter.sampling()
                                            .map(option -> " and " + option.flag())
                                            .orElse(""));
        }
    }
}
