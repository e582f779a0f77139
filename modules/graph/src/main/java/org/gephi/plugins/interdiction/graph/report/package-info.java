/** An answer in words, tables and a chart, and the model for other solvers. */
@NullMarked
package org.gephi.plugins.interdiction.graph.report;

import org.jspecify.annotations.NullMarked;
