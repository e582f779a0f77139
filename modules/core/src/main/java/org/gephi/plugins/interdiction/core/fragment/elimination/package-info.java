/** The exact search for graphs that are nearly trees: dynamic programming by the elimination of vertices. */
@NullMarked
package org.gephi.plugins.interdiction.core.fragment.elimination;

import org.jspecify.annotations.NullMarked;
