package org.gephi.plugins.interdiction.core.search;

/** How a plan is found. */
public enum Method {
    AUTO,
    MIP,
    GREEDY
}
