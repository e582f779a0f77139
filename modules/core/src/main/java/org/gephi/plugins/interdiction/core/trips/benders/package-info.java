/** The Benders cuts of many trips. */
@NullMarked
package org.gephi.plugins.interdiction.core.trips.benders;

import org.jspecify.annotations.NullMarked;
