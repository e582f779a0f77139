/** What the games between sources and sinks share: the options, the roles and the warnings. */
@NullMarked
package org.gephi.plugins.interdiction.graph.terminals;

import org.jspecify.annotations.NullMarked;
