/** What a run leaves in the workspace: columns, colours, and the means to undo them. */
@NullMarked
package org.gephi.plugins.interdiction.graph.result;

import org.jspecify.annotations.NullMarked;
