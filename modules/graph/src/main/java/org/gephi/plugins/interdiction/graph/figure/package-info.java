/** An answer as a figure for a paper. */
@NullMarked
package org.gephi.plugins.interdiction.graph.figure;

import org.jspecify.annotations.NullMarked;
