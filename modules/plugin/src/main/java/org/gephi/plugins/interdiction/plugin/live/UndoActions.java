package org.gephi.plugins.interdiction.plugin.live;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.filter.ResultFilter;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;

/** The two ways to take a result back, for the panel, the dialog and the Tools menu. */
public final class UndoActions {
    private static final String MENU = "Menu/Tools/Network Interdiction";

    private UndoActions() {}

    private static void apply(Predicate<Results> possible, Consumer<Results> undo, String doneKey) {
        Workspaces.current()
                .ifPresent(workspace -> Background.run(() -> {
                    Session session = Session.of(workspace);
                    session.abandon();
                    boolean needed = possible.test(session.results);
                    synchronized (session.results) {
                        undo.accept(session.results);
                    }
                    session.publish();
                    ResultFilter.refresh(workspace);
                    StatusDisplayer.getDefault().setStatusText(Texts.get(needed ? doneKey : "undo.nothing"));
                }));
    }

    /** Brings back the colours, sizes and weights. */
    @ActionID(category = "Tools", id = "org.gephi.plugins.interdiction.restore")
    @ActionRegistration(displayName = Texts.BUNDLE + "#undo.restore")
    @ActionReference(path = MENU, position = 100)
    public static final class Restore implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            apply(Results::canRestore, Results::restoreAppearance, "undo.restored");
        }
    }

    /** Also drops the result columns. */
    @ActionID(category = "Tools", id = "org.gephi.plugins.interdiction.remove")
    @ActionRegistration(displayName = Texts.BUNDLE + "#undo.remove")
    @ActionReference(path = MENU, position = 200)
    public static final class Remove implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            apply(Results::canRemove, Results::remove, "undo.removed");
        }
    }
}
