/** Everything that needs Gephi's desktop: the statistic's entry, its actions and its texts. */
@NullMarked
package org.gephi.plugins.interdiction.plugin;

import org.jspecify.annotations.NullMarked;
