/** What the interface does to a workspace outside a run. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.workspace;

import org.jspecify.annotations.NullMarked;
