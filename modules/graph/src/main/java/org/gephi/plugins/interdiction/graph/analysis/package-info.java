/** What an analysis must provide, and what all share. Each works with every game, and has a package below this one. */
@NullMarked
package org.gephi.plugins.interdiction.graph.analysis;

import org.jspecify.annotations.NullMarked;
