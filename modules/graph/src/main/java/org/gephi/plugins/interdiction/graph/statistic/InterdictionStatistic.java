package org.gephi.plugins.interdiction.graph.statistic;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.report.HtmlReport;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.host.ExceptionGuard;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;

/**
 * One run, with its workspace's settings. It never throws, since Gephi would then spin for good: whatever happens goes
 * into the report. Saved projects name this class, so it must keep its name.
 */
public class InterdictionStatistic implements Statistics, LongTask {
    private static final Logger LOG = Logger.getLogger(InterdictionStatistic.class.getName());
    private static final String UNCHANGED = " Nothing in the graph was changed.";
    private static final long POLL_MILLIS = 50;

    private volatile @Nullable Settings settings;
    private volatile Predicate<String> keepAfterCancel = progress -> false;
    private volatile Consumer<Workspace> atEnd = workspace -> {};
    private volatile @Nullable ProgressTicket ticket;
    private volatile boolean cancelled;
    private volatile String progress = "";
    private volatile int percent = -1;
    private int percentShown = -1;
    private volatile String report = "";
    private volatile String value = "";
    private volatile String sentence = "";

    /** A statistic that has already run, for putting the report of a headless run into a project. */
    public static InterdictionStatistic finished(Answer answer, Workspace workspace, boolean highlighted)
            throws IOException {
        InterdictionStatistic statistic = Stream.of(
                        new CriticalLinksStatistic(), new RobustnessStatistic(), new InterdictionStatistic())
                .filter(own -> own.family().title.equals(answer.title))
                .findFirst()
                .orElseThrow();
        statistic.report = GephiReport.of(answer, workspace, true, highlighted);
        statistic.value = answer.badge;
        return statistic;
    }

    Family family() {
        return Family.PLANS;
    }

    /** Overrides the workspace's settings. */
    public void setSettings(Settings own) {
        settings = own.copy();
    }

    /** Asked after a cancel, with the progress so far, whether to keep the best plan. */
    public void setKeepAfterCancel(Predicate<String> question) {
        keepAfterCancel = question;
    }

    /** Called on the worker's thread when the report is ready, however the run ended. */
    public void setAtEnd(Consumer<Workspace> action) {
        atEnd = action;
    }

    @Override
    public void execute(GraphModel model) {
        if (!report.isEmpty()) {
            // A finished run is given to Gephi again only so that the Statistics panel shows it.
            return;
        }
        Progress.start(ticket);
        try {
            run(Workspaces.owning(model)
                    .orElseThrow(() -> new InputException("The graph's workspace has been closed.")));
        } catch (InputException e) {
            fail("error", "The question cannot be answered as it stands.", e.getMessage() + UNCHANGED);
        } catch (OutOfMemoryError e) {
            fail(
                    "error",
                    "Gephi ran out of memory.",
                    "Filter the graph down, or raise -J-Xmx in gephi.conf, and run again.");
        } catch (IOException | RuntimeException | LinkageError | InternalError | StackOverflowError e) {
            LOG.log(Level.INFO, "The run failed", e);
            fail("error", "The run failed.", e + ". Gephi's log has the details.");
        } finally {
            Progress.finish(ticket);
        }
        ExceptionGuard.run(() -> Workspaces.owning(model).ifPresent(atEnd));
    }

    private void run(Workspace workspace) throws IOException {
        Results results = new Results(workspace);
        Question question = Registry.question(Objects.requireNonNullElseGet(
                settings, () -> WorkspaceState.of(workspace).settings(family())));
        FutureTask<Map.Entry<Study, Answer>> solving = new FutureTask<>(() -> {
            Study study = results.checkWritable(results.prepare(question));
            return Map.entry(
                    study,
                    study.solve(() -> cancelled, words -> progress = words, share -> percent = (int) (100 * share)));
        });
        // On a thread of its own, so that a cancel is answered at once in every phase.
        Thread thread = new Thread(solving, "Interdiction solver");
        thread.setDaemon(true);
        thread.start();
        await(solving, () -> cancelled || !Workspaces.isOpen(workspace));
        cancelled |= !Workspaces.isOpen(workspace);
        if (cancelled && (progress.isEmpty() || !Workspaces.isOpen(workspace) || !keepAfterCancel.test(progress))) {
            fail("cancelled", "The run was cancelled.", UNCHANGED);
            return;
        }
        Map.Entry<Study, Answer> solved = await(solving, () -> false).orElseThrow();
        Answer answer = solved.getValue();
        boolean written = results.show(solved.getKey(), answer, Registry.highlights(question));
        report = GephiReport.of(answer, workspace, written, Registry.highlights(question));
        sentence = written ? answer.headline : GephiReport.STALE;
        value = answer.badge;
    }

    /** Shows the progress until there is an answer or the wait is given up. */
    private <T> Optional<T> await(Future<T> solving, BooleanSupplier givenUp) {
        while (!givenUp.getAsBoolean()) {
            try {
                return Optional.of(solving.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException e) {
                showProgress();
            } catch (InterruptedException e) {
                cancelled = true;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error) {
                    throw (Error) e.getCause();
                }
                throw e.getCause() instanceof RuntimeException
                        ? (RuntimeException) e.getCause()
                        : new IllegalStateException(e);
            }
        }
        return Optional.empty();
    }

    private void showProgress() {
        Progress.setDisplayName(ticket, progress.isEmpty() ? family().title : family().title + ": " + progress);
        int latest = percent;
        if (latest > percentShown) {
            if (percentShown < 0) {
                Progress.switchToDeterminate(ticket, 100);
            }
            Progress.progress(ticket, latest);
            percentShown = latest;
        }
    }

    private void fail(String word, String headline, String detail) {
        value = word;
        sentence = word.equals("error") ? detail : headline;
        report = HtmlReport.message(family().title, headline, detail);
    }

    /** A few characters for the Statistics panel. */
    public String value() {
        return value;
    }

    /** How the run ended, in plain text. */
    public String sentence() {
        return sentence;
    }

    @Override
    public String getReport() {
        return report;
    }

    @Override
    public boolean cancel() {
        cancelled = true;
        return true;
    }

    @Override
    public void setProgressTicket(ProgressTicket progressTicket) {
        ticket = progressTicket;
    }
}
