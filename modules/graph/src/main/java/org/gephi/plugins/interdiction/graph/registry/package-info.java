/** The games and the analyses that there are, and all that is made from their declarations. */
@NullMarked
package org.gephi.plugins.interdiction.graph.registry;

import org.jspecify.annotations.NullMarked;
