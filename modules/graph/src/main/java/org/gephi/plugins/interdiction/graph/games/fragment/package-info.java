/** Breaking up a network, which needs no source, sink or cost. */
@NullMarked
package org.gephi.plugins.interdiction.graph.games.fragment;

import org.jspecify.annotations.NullMarked;
