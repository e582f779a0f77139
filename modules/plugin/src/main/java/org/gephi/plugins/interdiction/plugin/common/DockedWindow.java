package org.gephi.plugins.interdiction.plugin.common;

import java.awt.GraphicsEnvironment;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The two docked windows, for those who cannot name their classes. */
public enum DockedWindow {
    QUESTION(DockedWindow.QUESTION_ID),
    ANSWER(DockedWindow.ANSWER_ID);

    public static final String QUESTION_ID = "InterdictionTopComponent";
    public static final String ANSWER_ID = "InterdictionAnswerTopComponent";

    private final String id;

    DockedWindow(String id) {
        this.id = id;
    }

    private Optional<TopComponent> find() {
        return Optional.ofNullable(
                GraphicsEnvironment.isHeadless()
                        ? null
                        : WindowManager.getDefault().findTopComponent(id));
    }

    /** Brings it forward if it is open in this perspective. */
    public void show() {
        SwingUtilities.invokeLater(() -> find().filter(TopComponent::isOpened).ifPresent(TopComponent::requestVisible));
    }

    /** Opens it where the question's window is open, and tells whether it was closed. For the Swing thread. */
    public boolean open() {
        Optional<TopComponent> closed = find().filter(window -> !window.isOpened()
                && QUESTION.find().filter(TopComponent::isOpened).isPresent());
        closed.ifPresent(TopComponent::open);
        return closed.isPresent();
    }
}
