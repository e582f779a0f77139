/** A maximum flow from the sources to the sinks. */
@NullMarked
package org.gephi.plugins.interdiction.graph.games.flow;

import org.jspecify.annotations.NullMarked;
