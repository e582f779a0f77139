/**
 * What to protect first, so that the worst attack is mildest. It is an option of the plan for a budget, and of the
 * curves.
 */
@NullMarked
package org.gephi.plugins.interdiction.graph.analysis.protection;

import org.jspecify.annotations.NullMarked;
