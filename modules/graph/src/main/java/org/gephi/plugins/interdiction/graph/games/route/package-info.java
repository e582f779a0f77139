/** One invader, who takes the cheapest route from the sources to the sinks. */
@NullMarked
package org.gephi.plugins.interdiction.graph.games.route;

import org.jspecify.annotations.NullMarked;
