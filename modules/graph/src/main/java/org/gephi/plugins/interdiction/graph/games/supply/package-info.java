/** Supply and demand, with and without costs. */
@org.jspecify.annotations.NullMarked
package org.gephi.plugins.interdiction.graph.games.supply;
