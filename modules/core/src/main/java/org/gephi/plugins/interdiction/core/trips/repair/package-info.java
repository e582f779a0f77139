/** The cuts by which trips are protected against given scenarios. */
@NullMarked
package org.gephi.plugins.interdiction.core.trips.repair;

import org.jspecify.annotations.NullMarked;
