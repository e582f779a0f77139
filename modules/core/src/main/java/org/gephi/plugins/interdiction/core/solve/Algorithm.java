package org.gephi.plugins.interdiction.core.solve;

/** How a plan is found. */
public enum Algorithm {
    ENGINE,
    PAPER_MIP,
    GREEDY
}
