/** Many trips, each on its own cheapest route. */
@NullMarked
package org.gephi.plugins.interdiction.graph.games.trips;

import org.jspecify.annotations.NullMarked;
