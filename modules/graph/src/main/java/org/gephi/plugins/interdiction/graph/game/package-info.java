/** What a game must provide above the core. The games themselves are in {@code graph.games}. */
@NullMarked
package org.gephi.plugins.interdiction.graph.game;

import org.jspecify.annotations.NullMarked;
