/** The docked window. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.panel;

import org.jspecify.annotations.NullMarked;
