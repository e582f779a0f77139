package org.gephi.plugins.interdiction.plugin.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.Shown;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.form.Catalogue;
import org.gephi.plugins.interdiction.plugin.workspace.Staleness;
import org.gephi.plugins.interdiction.plugin.workspace.WorkspaceWatcher;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** A workspace's question and its latest run. Each change cancels the run before. No call waits for the graph. */
public final class Session {
    /** A question stays ready while so many others are asked. */
    private static final int KEPT = 3;

    final Workspace workspace;
    final Results results;
    final Staleness staleness;
    final WorkspaceState state;
    private final RequestProcessor solver = new RequestProcessor("Interdiction panel");
    private final List<Consumer<Status>> listeners = new CopyOnWriteArrayList<>();
    private final Deque<Series> recent = new ArrayDeque<>();
    private final AtomicBoolean publishing = new AtomicBoolean();
    private volatile @Nullable Catalogue catalogue;
    private volatile @Nullable Run run;
    private volatile Optional<Series> series = Optional.empty();
    private volatile Optional<Finding> forecast = Optional.empty();
    private volatile Map.Entry<Status.Phase, String> said = Map.entry(Status.Phase.QUIET, "");

    private Session(Workspace workspace) {
        this.workspace = workspace;
        results = new Results(workspace);
        staleness = Staleness.of(workspace);
        state = WorkspaceState.of(workspace);
    }

    public static synchronized Session of(Workspace workspace) {
        Session session = workspace.getLookup().lookup(Session.class);
        if (session == null) {
            session = new Session(workspace);
            workspace.add(session);
        }
        return session;
    }

    /** It is called on the Swing thread. */
    public void addListener(Consumer<Status> listener) {
        listeners.add(listener);
        publish();
    }

    public void removeListener(Consumer<Status> listener) {
        listeners.remove(listener);
    }

    /** Not for the Swing thread. It is the same object until the graph's outline changes. */
    public Catalogue catalogue() {
        Catalogue known = catalogue;
        Catalogue current = known != null && known.isCurrent() ? known : new Catalogue(results.model());
        catalogue = current;
        return current;
    }

    /** Takes a changed form, and solves it after a pause, unless that would take minutes. */
    public void ask(Settings form, int pauseMillis) {
        state.setSettings(form);
        start(new Run(this, form, false), pauseMillis);
    }

    /** Solves however long it takes, and again if there was no proof. */
    public void insist(Settings form) {
        state.setSettings(form);
        start(new Run(this, form, true), 0);
    }

    /** Changes the question from outside the form. */
    public void change(Consumer<Settings> change) {
        Background.run(() -> {
            Settings form = catalogue().complete(state.settings());
            catalogue().edit(form, change);
            WorkspaceWatcher.store(workspace, form);
            ask(form, 0);
        });
    }

    private synchronized void start(Run next, int pauseMillis) {
        supersede();
        run = next;
        solver.post(next, pauseMillis);
    }

    /** For when another question is asked: what the graph shows is out of date until that is answered. */
    public synchronized void supersede() {
        abandon();
        state.noteNewQuestion();
    }

    /** Keeps the best plan so far. */
    public void stop() {
        Optional.ofNullable(run).ifPresent(Run::stop);
    }

    /** For when something else is about to change what the graph shows. */
    public synchronized void abandon() {
        run = null;
        forecast = Optional.empty();
        said = Map.entry(Status.Phase.QUIET, "");
    }

    boolean isLatest(Run some) {
        return some.equals(run) && Workspaces.isOpen(workspace);
    }

    /** From what is kept, if the graph is still as it was read. */
    Series seriesFor(Settings form) {
        synchronized (recent) {
            Optional<Series> kept =
                    recent.stream().filter(old -> old.answers(form)).findAny();
            kept.ifPresent(recent::remove);
            recent.addFirst(kept.filter(old -> old.study.reader.isCurrent(form.get(NetworkOptions.WHOLE_GRAPH)))
                    .orElseGet(() -> new Series(results, form)));
            if (recent.size() > KEPT) {
                recent.removeLast();
            }
            return recent.getFirst();
        }
    }

    void setSeries(Optional<Series> current) {
        series = current;
    }

    /** Has a run that would take minutes wait for the user. */
    synchronized void warn(Run some, Finding slow) {
        if (some.equals(run)) {
            forecast = Optional.of(slow);
            say(some, Status.Phase.QUIET, Texts.get("panel.slow", slow.text));
        }
    }

    /** Only the latest run is heard. */
    synchronized void say(Run some, Status.Phase phase, String message) {
        if (some.equals(run)) {
            said = Map.entry(phase, message);
            publish();
        }
    }

    /** Not for the Swing thread. Looks whether the graph has changed under the answer. */
    public void check() {
        if (!state.isSuperseded(state.shown()) && staleness.look()) {
            publish();
        }
    }

    /** Tells the listeners how things stand, once for any number of calls in a row. */
    public void publish() {
        if (publishing.compareAndSet(false, true)) {
            Background.run(() -> {
                publishing.set(false);
                Optional<Shown> shown = state.shown();
                Map.Entry<Status.Phase, String> last = said;
                Map.Entry<Status.Phase, String> now =
                        last.getKey() == Status.Phase.QUIET && staleness.hasOnlyGraphChanged(shown)
                                ? Map.entry(Status.Phase.FAULTY, Texts.get("panel.stale"))
                                : last;
                shown.ifPresent(own -> series.filter(each -> each.study.reader.equals(own.reader))
                        .flatMap(Series::chart)
                        .ifPresent(own::setTrace));
                Status status = new Status(now, forecast, shown, staleness.isCurrent(shown), series, results);
                SwingUtilities.invokeLater(() -> listeners.forEach(listener -> listener.accept(status)));
            });
        }
    }
}
