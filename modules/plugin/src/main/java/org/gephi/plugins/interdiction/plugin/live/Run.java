package org.gephi.plugins.interdiction.plugin.live;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.AnswerList;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Shown;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.plugins.interdiction.host.ExceptionGuard;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.filter.ResultFilter;
import org.gephi.plugins.interdiction.plugin.workspace.WorkspaceWatcher;
import org.openide.util.RequestProcessor;

/**
 * One question of a session, from the form to the graph; and then what can wait: the report and the rest of the curve.
 */
final class Run implements Runnable {
    private static final Logger LOG = Logger.getLogger(Run.class.getName());
    private static final RequestProcessor WATCHER = new RequestProcessor("Interdiction progress");
    private static final RequestProcessor AFTERWARDS = new RequestProcessor("Interdiction curve");

    /** A run that is over sooner is never seen solving, and a slider that is being dragged starts nothing else. */
    private static final int PAUSE_MILLIS = 250;

    /** Showing the best plan so far takes at most one part in so many of the time. */
    private static final int SPARING = 5;

    /** The curve is traced unasked only where one answer came so quickly. */
    private static final long QUICK_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final Session session;
    private final Settings form;
    private final boolean insisting;
    private volatile boolean stopped;
    private volatile String progress = "";
    private volatile String dropped = "";
    private boolean finished;
    private String progressDrawn = "";
    private long nextDrawing = System.nanoTime();

    Run(Session session, Settings asked, boolean insisting) {
        this.session = session;
        this.insisting = insisting;
        form = asked.copy();
    }

    void stop() {
        stopped = true;
    }

    private boolean isCancelled() {
        return stopped || !session.isLatest(this);
    }

    @Override
    public void run() {
        try {
            if (session.isLatest(this)) {
                answer();
            }
        } catch (InputException e) {
            boolean unfinished = Registry.OPTIONS.stream()
                    .anyMatch(option -> option.flag().equals(e.option())
                            && (TerminalOptions.ALL.contains(option) || (option.isAwaited() && !form.changes(option))));
            fail(unfinished ? Status.Phase.QUIET : Status.Phase.FAULTY, e.getMessage());
        } catch (OutOfMemoryError e) {
            fail(Status.Phase.FAULTY, Texts.get("panel.memory"));
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            LOG.log(Level.INFO, "The run failed", e);
            fail(Status.Phase.FAULTY, Texts.get("panel.failed", e));
        }
    }

    private synchronized void fail(Status.Phase phase, String message) {
        finished = true;
        say(phase, message);
    }

    private void say(Status.Phase phase, String message) {
        session.say(this, phase, (dropped + " " + message).trim());
    }

    private void dropChoicesThatAreGone() {
        dropped = Choices.dropGone(form, session.results.model());
        if (!dropped.isEmpty() && session.isLatest(this)) {
            WorkspaceWatcher.store(session.workspace, form);
        }
    }

    private void answer() {
        dropChoicesThatAreGone();
        // What the last result's filter leaves is never what is meant.
        if (ResultFilter.isActive(session.workspace)) {
            form.set(NetworkOptions.WHOLE_GRAPH, true);
        }
        Question question = Registry.question(form);
        long start = System.nanoTime();
        AtomicReference<Optional<Study>> solving = new AtomicReference<>(Optional.empty());
        WATCHER.post(() -> watch(solving::get), PAUSE_MILLIS);
        Series series = session.seriesFor(form);
        series.reach(question);
        session.setSeries(Optional.of(series));
        Study study = session.results.checkWritable(series.study.again(question));
        Optional<Shown> known = series.known(question)
                .filter(old -> !insisting
                        || (old.answer.outcome != Outcome.TIME_LIMIT && old.answer.outcome != Outcome.CANCELLED));
        if (known.isEmpty() && series.forecast.isPresent() && !insisting) {
            synchronized (this) {
                finished = true;
                session.warn(this, series.forecast.get());
            }
            return;
        }
        solving.set(Optional.of(study));
        Shown solved =
                known.orElseGet(() -> new Shown(study, study.solve(this::isCancelled, words -> progress = words)));
        if (session.isLatest(this) || solved.answer.outcome != Outcome.CANCELLED) {
            series.keep(solved);
        }
        long solvedAt = System.nanoTime();
        boolean quick = solvedAt - start < QUICK_NANOS;
        if (finish(solved.answer, study)) {
            logWhenDrawn(solvedAt);
            AFTERWARDS.post(() -> ExceptionGuard.run(() -> followUp(series, solved.answer, quick)), PAUSE_MILLIS);
        }
    }

    /** It takes the same two queues as the answer, just behind it. */
    private static void logWhenDrawn(long solvedAt) {
        Background.run(() -> SwingUtilities.invokeLater(() -> LOG.log(
                Level.FINE,
                "Drawn {0} ms after it was solved",
                TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - solvedAt))));
    }

    /** Says that the run goes on, and draws its best plan whenever that has improved. */
    private void watch(Supplier<Optional<Study>> solving) {
        long start = System.nanoTime();
        synchronized (this) {
            if (finished || !session.isLatest(this)) {
                return;
            }
            say(Status.Phase.SOLVING, Texts.get(progress.isEmpty() ? "panel.solving" : "panel.progress", progress));
        }
        String now = progress;
        if (!now.equals(progressDrawn) && start - nextDrawing >= 0) {
            ExceptionGuard.run(() -> solving.get()
                    .ifPresent(study -> study.bestSoFar().ifPresent(best -> {
                        progressDrawn = now;
                        drawUnfinished(best, study);
                    })));
            nextDrawing = System.nanoTime() + SPARING * (System.nanoTime() - start);
        }
        WATCHER.post(() -> watch(solving), PAUSE_MILLIS);
    }

    private synchronized void drawUnfinished(Answer best, Study study) {
        if (!finished && draw(best, study)) {
            session.publish();
        }
    }

    private synchronized boolean finish(Answer answer, Study study) {
        finished = true;
        boolean written = draw(answer, study);
        say(written ? Status.Phase.QUIET : Status.Phase.FAULTY, written ? "" : Texts.get("panel.edited"));
        return written;
    }

    private boolean draw(Answer answer, Study study) {
        synchronized (session.results) {
            boolean highlight = Registry.highlights(study.question);
            boolean isEstimate = answer.outcome == Outcome.RUNNING && study.givesEstimates();
            boolean written = session.isLatest(this)
                    && (isEstimate
                            ? session.results.showEstimate(study, answer, highlight)
                            : session.results.show(study, answer, highlight));
            if (written) {
                ResultFilter.refresh(session.workspace);
            }
            if (written && !session.isLatest(this)) {
                session.state.noteNewQuestion();
            }
            return written;
        }
    }

    private void followUp(Series series, Answer answer, boolean quick) {
        if (session.isLatest(this)) {
            StatisticsRow.show(session.workspace, answer, Registry.highlights(series.study.question));
        }
        if (!isCancelled()
                && Choices.areMadeIn(form)
                && answer.part(AnswerList.class).isEmpty()) {
            answer.part(Figures.class).ifPresent(this::priceTheChoices);
        }
        if (quick && series.hasSlider()) {
            series.trace(this::isCancelled, session::publish);
        }
    }

    /** Beside the same question with no site forced or forbidden. */
    private void priceTheChoices(Figures chosen) {
        Settings free = Choices.release(form.copy());
        Question question = Registry.question(free);
        Series series = session.seriesFor(free);
        Study study = series.study.again(question);
        Shown best =
                series.known(question).orElseGet(() -> new Shown(study, study.solve(this::isCancelled, words -> {})));
        series.keep(best);
        if (!isCancelled()) {
            say(
                    Status.Phase.QUIET,
                    Choices.cost(
                            chosen,
                            best.answer.part(Figures.class).orElseThrow(),
                            question.applies(PlanOptions.TARGET)));
        }
    }
}
