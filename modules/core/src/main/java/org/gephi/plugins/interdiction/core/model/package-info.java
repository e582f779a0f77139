/** The game as immutable values: a problem, a goal and a checked solution. */
@NullMarked
package org.gephi.plugins.interdiction.core.model;

import org.jspecify.annotations.NullMarked;
