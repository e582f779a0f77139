/** Protection against given scenarios, for any game. */
@NullMarked
package org.gephi.plugins.interdiction.core.scenario;

import org.jspecify.annotations.NullMarked;
