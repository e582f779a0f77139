/** Measures speed. The tests never do. */
@NullMarked
package org.gephi.plugins.interdiction.benchmarks;

import org.jspecify.annotations.NullMarked;
