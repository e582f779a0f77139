/**
 * Searches that need only a game's values, and its cuts if it has any; and the game of groups, which falls back on
 * them.
 */
@NullMarked
package org.gephi.plugins.interdiction.core.generic;

import org.jspecify.annotations.NullMarked;
