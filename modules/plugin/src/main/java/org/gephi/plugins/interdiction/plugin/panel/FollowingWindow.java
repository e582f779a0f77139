package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.BorderLayout;
import java.awt.KeyboardFocusManager;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.tool.InterdictionTool;
import org.openide.windows.TopComponent;

/** A docked window that follows the current workspace while it is open. */
abstract class FollowingWindow extends TopComponent {
    private static final long serialVersionUID = 1L;

    private final transient WorkspaceFollower content;

    FollowingWindow(String key, WorkspaceFollower content) {
        this.content = content;
        setName(Texts.get(key));
        setToolTipText(Texts.get("description"));
        setIcon(InterdictionTool.image());
        setLayout(new BorderLayout());
        add(content);
    }

    @Override
    protected final void componentOpened() {
        content.start();
    }

    @Override
    protected final void componentClosed() {
        content.stop();
    }

    @Override
    protected final void componentActivated() {
        if (!isAncestorOf(KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner())) {
            transferFocus();
        }
    }
}
