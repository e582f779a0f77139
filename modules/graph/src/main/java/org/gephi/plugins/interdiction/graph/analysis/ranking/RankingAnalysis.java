package org.gephi.plugins.interdiction.graph.analysis.ranking;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;

/** One ranking of one game. */
final class RankingAnalysis implements Analysis {
    private final GameAdapter<?> adapter;
    private volatile Supplier<Optional<Answer>> estimate = Optional::empty;

    RankingAnalysis(GameAdapter<?> adapter) {
        this.adapter = adapter;
    }

    @Override
    public Answer run(Control control, Consumer<String> progress) {
        Ranking ranking = adapter.game()
                .within(control.forChecking())
                .rank(
                        control,
                        source -> estimate = () -> source.get()
                                .map(soFar ->
                                        new RankingWriter(adapter, soFar).write(Outcome.RUNNING, control.seconds())));
        estimate = Optional::empty;
        Outcome outcome = ranking.share < 1
                ? control.isCancelled() ? Outcome.CANCELLED : Outcome.TIME_LIMIT
                : ranking.isEstimate ? Outcome.ESTIMATE : Outcome.OPTIMAL;
        return new RankingWriter(adapter, ranking).write(outcome, control.seconds());
    }

    @Override
    public Optional<Finding> forecast() {
        return adapter.forecast("Ranking", 1);
    }

    @Override
    public Optional<Answer> bestSoFar() {
        return estimate.get();
    }

    @Override
    public boolean givesEstimates() {
        return adapter.sampling().isPresent();
    }
}
