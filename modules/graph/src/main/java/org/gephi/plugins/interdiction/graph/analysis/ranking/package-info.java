/** What each site would do alone. */
@NullMarked
package org.gephi.plugins.interdiction.graph.analysis.ranking;

import org.jspecify.annotations.NullMarked;
