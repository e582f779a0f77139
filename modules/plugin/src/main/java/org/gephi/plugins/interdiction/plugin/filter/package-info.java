/** The Interdiction category in Gephi's Filters panel. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.filter;

import org.jspecify.annotations.NullMarked;
