/** What the games on a weighted network share: its costs, chances or capacities, and what interdiction does to them. */
@NullMarked
package org.gephi.plugins.interdiction.graph.weighted;

import org.jspecify.annotations.NullMarked;
