/** The plugin as one of Gephi's statistics, which is also how its report gets into a project. */
@NullMarked
package org.gephi.plugins.interdiction.graph.statistic;

import org.jspecify.annotations.NullMarked;
