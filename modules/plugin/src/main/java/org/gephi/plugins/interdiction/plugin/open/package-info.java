/** File > Open Network Exactly, which reads a file as the command line does. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.open;

import org.jspecify.annotations.NullMarked;
