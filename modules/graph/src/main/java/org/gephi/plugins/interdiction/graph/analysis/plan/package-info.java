/** The worst plan for a budget, and the cheapest plan for a target. */
@NullMarked
package org.gephi.plugins.interdiction.graph.analysis.plan;

import org.jspecify.annotations.NullMarked;
