/** What a right click on a node or an edge offers. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.menu;

import org.jspecify.annotations.NullMarked;
