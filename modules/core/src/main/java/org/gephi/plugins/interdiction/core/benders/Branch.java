package org.gephi.plugins.interdiction.core.benders;

import java.util.BitSet;
import org.gephi.plugins.interdiction.core.game.Prices;

/** The plans that have all the chosen sites, and any of the open ones. One thread at a time works on it. */
public final class Branch {
    public final BitSet chosen;
    public final BitSet open;
    MasterProblem master;
    long spent;
    /** No plan here is worth more. */
    double bound = Double.POSITIVE_INFINITY;

    Branch(BitSet chosen, BitSet open, MasterProblem master) {
        this.chosen = chosen;
        this.open = open;
        this.master = master;
    }

    void choose(int site, Prices prices) {
        open.clear(site);
        chosen.set(site);
        spent += prices.of(site);
    }

    /** Returns the plans with a site, and keeps those without. */
    Branch split(int site, Prices prices) {
        master.purge();
        open.clear(site);
        Branch with = new Branch((BitSet) chosen.clone(), (BitSet) open.clone(), new MasterProblem(master));
        with.spent = spent;
        with.bound = bound;
        with.choose(site, prices);
        return with;
    }

    public int[] plan() {
        return chosen.stream().toArray();
    }
}
