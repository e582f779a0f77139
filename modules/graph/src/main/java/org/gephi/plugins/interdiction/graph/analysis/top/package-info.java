/** The worst N plans within a budget. */
@NullMarked
package org.gephi.plugins.interdiction.graph.analysis.top;

import org.jspecify.annotations.NullMarked;
