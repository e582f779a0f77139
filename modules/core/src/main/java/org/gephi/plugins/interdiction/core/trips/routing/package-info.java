/** Trips on shortest-path trees, one for each origin, which are repaired and not grown again. */
@NullMarked
package org.gephi.plugins.interdiction.core.trips.routing;

import org.jspecify.annotations.NullMarked;
