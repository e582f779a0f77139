/** A planner's network, the same in arrays, and the classic algorithms on it. */
@NullMarked
package org.gephi.plugins.interdiction.core.network;

import org.jspecify.annotations.NullMarked;
