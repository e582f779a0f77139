/** The robustness curve: a measure as the sites go one by one, in our order and in the usual ones. */
@NullMarked
package org.gephi.plugins.interdiction.graph.analysis.robustness;

import org.jspecify.annotations.NullMarked;
