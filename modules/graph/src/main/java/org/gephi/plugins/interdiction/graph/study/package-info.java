/** One run from end to end: a game reads the graph, and an analysis answers. */
@NullMarked
package org.gephi.plugins.interdiction.graph.study;

import org.jspecify.annotations.NullMarked;
