package org.gephi.plugins.interdiction.plugin.workspace;

import org.gephi.plugins.interdiction.host.Workspaces;
import org.openide.modules.OnStart;

/** Runs in the background as Gephi starts, before any project can be opened or saved. */
@OnStart
public final class Startup implements Runnable {
    @Override
    public void run() {
        Workspaces.connect();
    }
}
