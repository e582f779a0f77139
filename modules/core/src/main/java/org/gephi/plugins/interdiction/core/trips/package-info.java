/** Many trips at once, each by its own cheapest route (Pan and Morton 2008). */
@NullMarked
package org.gephi.plugins.interdiction.core.trips;

import org.jspecify.annotations.NullMarked;
