/** One invader on a shortest path (Zhao and Sun, 2016): presolve, then local search and branch and cut in turns. */
@NullMarked
package org.gephi.plugins.interdiction.core.route;

import org.jspecify.annotations.NullMarked;
