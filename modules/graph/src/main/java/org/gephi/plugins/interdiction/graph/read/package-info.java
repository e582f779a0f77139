/** From Gephi's graph and a question to a scenario, with errors that name the cause. */
@NullMarked
package org.gephi.plugins.interdiction.graph.read;

import org.jspecify.annotations.NullMarked;
