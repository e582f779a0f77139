/** An answer as a page, with its chart. */
@NullMarked
package org.gephi.plugins.interdiction.graph.report;

import org.jspecify.annotations.NullMarked;
