/** Who travels, for every game of many trips. */
@org.jspecify.annotations.NullMarked
package org.gephi.plugins.interdiction.graph.demand;
