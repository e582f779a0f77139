/** The default method: reductions, local search and branch and cut, taking turns. */
@NullMarked
package org.gephi.plugins.interdiction.core.engine;

import org.jspecify.annotations.NullMarked;
