/** The proof for many trips: branch and Benders cut (Fischetti, Ljubić and Sinnl 2017). */
@NullMarked
package org.gephi.plugins.interdiction.core.trips.benders;

import org.jspecify.annotations.NullMarked;
