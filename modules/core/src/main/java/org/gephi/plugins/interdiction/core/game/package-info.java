/** What a game must provide, and what it is given: a goal, prices, and the bounds to narrow. */
@NullMarked
package org.gephi.plugins.interdiction.core.game;

import org.jspecify.annotations.NullMarked;
