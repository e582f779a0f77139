package org.gephi.plugins.interdiction.plugin.common;

import java.awt.GraphicsEnvironment;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Brings the docked window forward if it is open in this perspective, for those who cannot name its class. */
public final class PanelWindow {
    public static final String ID = "InterdictionTopComponent";

    private PanelWindow() {}

    public static void show() {
        SwingUtilities.invokeLater(() -> Optional.ofNullable(
                        GraphicsEnvironment.isHeadless()
                                ? null
                                : WindowManager.getDefault().findTopComponent(ID))
                .filter(TopComponent::isOpened)
                .ifPresent(TopComponent::requestVisible));
    }
}
