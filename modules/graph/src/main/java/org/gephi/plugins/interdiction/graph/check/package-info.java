/** Looks for signs that a network does not mean what it seems to, before it is solved. */
@NullMarked
package org.gephi.plugins.interdiction.graph.check;

import org.jspecify.annotations.NullMarked;
