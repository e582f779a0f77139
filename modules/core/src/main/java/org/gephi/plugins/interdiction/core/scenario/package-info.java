/** A planner's questions, each turned into the one problem that the solvers know. */
@NullMarked
package org.gephi.plugins.interdiction.core.scenario;

import org.jspecify.annotations.NullMarked;
