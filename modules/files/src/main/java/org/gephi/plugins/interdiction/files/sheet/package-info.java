/** Nodes and edges as text, which is what our readers produce, and the graph that is built from that. */
@NullMarked
package org.gephi.plugins.interdiction.files.sheet;

import org.jspecify.annotations.NullMarked;
