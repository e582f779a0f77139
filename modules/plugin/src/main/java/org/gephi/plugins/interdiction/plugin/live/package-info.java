/** Solves a workspace's question as it changes, in the background. It has no components. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.live;

import org.jspecify.annotations.NullMarked;
