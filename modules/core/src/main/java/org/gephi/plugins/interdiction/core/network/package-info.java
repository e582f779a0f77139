/** A graph as the shortest-path games search it, with Dijkstra's algorithm and the minimum cut. */
@NullMarked
package org.gephi.plugins.interdiction.core.network;

import org.jspecify.annotations.NullMarked;
