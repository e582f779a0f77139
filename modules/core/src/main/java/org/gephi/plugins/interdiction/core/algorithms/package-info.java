/** General algorithms and containers, one of each, that know nothing of games. */
@NullMarked
package org.gephi.plugins.interdiction.core.algorithms;

import org.jspecify.annotations.NullMarked;
