/** Plans over a range of budgets: the attacker's, or the protection's. */
@NullMarked
package org.gephi.plugins.interdiction.graph.analysis.curve;

import org.jspecify.annotations.NullMarked;
