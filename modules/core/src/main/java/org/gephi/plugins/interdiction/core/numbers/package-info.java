/** Decimals, their scales, and every tolerance. {@link Tolerances} states what "exact" means. */
@NullMarked
package org.gephi.plugins.interdiction.core.numbers;

import org.jspecify.annotations.NullMarked;
