/** The manual, which the NBM carries, in a window of its own. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.manual;

import org.jspecify.annotations.NullMarked;
