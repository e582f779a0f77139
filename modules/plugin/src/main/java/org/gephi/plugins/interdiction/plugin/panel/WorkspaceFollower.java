package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.form.Catalogue;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.plugins.interdiction.plugin.workspace.WorkspaceWatcher;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Shows the current workspace's panel, or something else while no graph is open; and while it is in view, looks for
 * changes in the graph.
 */
final class WorkspaceFollower extends JPanel {
    private static final int LOOK_MILLIS = 1000;
    /**
     * A look reads every cell in use, so on a large graph it comes less often, and takes one part in so many of the
     * time.
     */
    private static final int SPARING = 20;

    private final Runnable follower = this::follow;
    private final Timer timer = new Timer(LOOK_MILLIS, event -> {
        if (isShowing()) {
            look();
        }
    });
    private final AtomicBoolean looking = new AtomicBoolean();
    private final BiFunction<Workspace, Catalogue, WorkspacePanel> newPanel;
    private final JComponent welcome;
    private @Nullable WorkspacePanel panel;

    WorkspaceFollower(BiFunction<Workspace, Catalogue, WorkspacePanel> newPanel, JComponent welcome) {
        super(new BorderLayout());
        this.newPanel = newPanel;
        this.welcome = welcome;
        add(welcome);
    }

    void start() {
        WorkspaceWatcher.addListener(follower);
        timer.start();
        follow();
    }

    void stop() {
        timer.stop();
        WorkspaceWatcher.removeListener(follower);
        show(null);
    }

    private void follow() {
        if (panel != null && Workspaces.isCurrent(panel.workspace)) {
            panel.reload();
        } else {
            show(null);
        }
        look();
    }

    void look() {
        Workspaces.current()
                .filter(workspace -> looking.compareAndSet(false, true))
                .ifPresent(workspace -> Background.run(() -> {
                    looking.set(false);

                    Session session = Session.of(workspace);
                    Catalogue catalogue = session.catalogue();
                    long checking = System.nanoTime();
                    session.check();
                    int millis = (int) TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - checking);
                    SwingUtilities.invokeLater(() -> {
                        timer.setDelay(Math.max(LOOK_MILLIS, SPARING * millis));
                        update(workspace, catalogue);
                    });
                }));
    }

    private void update(Workspace workspace, Catalogue catalogue) {
        if (!Workspaces.isCurrent(workspace)) {
            look();
        } else if (panel == null || !panel.catalogue.equals(catalogue)) {
            show(catalogue.isEmpty ? null : newPanel.apply(workspace, catalogue));
        } else {
            panel.refresh();
        }
    }

    private void show(@Nullable WorkspacePanel next) {
        if (panel != null || next != null) {
            Optional.ofNullable(panel).ifPresent(WorkspacePanel::close);
            Optional.ofNullable(next).ifPresent(WorkspacePanel::open);
            panel = next;
            removeAll();
            add(next == null ? welcome : next);
            revalidate();
            repaint();
        }
    }
}
