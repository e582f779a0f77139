/** The proof for many trips: branch and Benders cut. */
@NullMarked
package org.gephi.plugins.interdiction.core.trips.benders;

import org.jspecify.annotations.NullMarked;
