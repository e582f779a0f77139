package org.gephi.plugins.interdiction.core.generic;

import java.util.Optional;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.GroupMethods;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.run.Control;

/** For a game whose own search is quick, or far better at finding plans than the generic one. */
public class StartFromMembers implements GroupMethods {
    private final Optional<CutSource> cuts;

    public StartFromMembers(Optional<CutSource> cuts) {
        this.cuts = cuts;
    }

    @Override
    public Optional<CutSource> cuts() {
        return cuts;
    }

    @Override
    public void findStart(Bounds ofMembers, MipSolver mip, Control control) {
        Search search = ofMembers.game().newSearch(mip);
        search.presolve(ofMembers, control);
        search.narrow(ofMembers, control);
    }
}
