/** One run from end to end: read the graph, solve, and hold the answer in the graph's terms. */
@NullMarked
package org.gephi.plugins.interdiction.graph.study;

import org.jspecify.annotations.NullMarked;
