/** Many trips that slow each other down. */
@org.jspecify.annotations.NullMarked
package org.gephi.plugins.interdiction.graph.games.congestion;
