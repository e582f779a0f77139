/** Everyone goes to the nearest open facility. */
@NullMarked
package org.gephi.plugins.interdiction.graph.games.access;

import org.jspecify.annotations.NullMarked;
