/** Click to solve, in the Overview's toolbar. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.tool;

import org.jspecify.annotations.NullMarked;
