/** Plans without proofs: the paper's greedy rule, and local search. */
@NullMarked
package org.gephi.plugins.interdiction.core.route.heuristic;

import org.jspecify.annotations.NullMarked;
