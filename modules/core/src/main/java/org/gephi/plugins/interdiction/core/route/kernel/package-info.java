/** The reductions, and the small network that they leave for the search. */
@NullMarked
package org.gephi.plugins.interdiction.core.route.kernel;

import org.jspecify.annotations.NullMarked;
