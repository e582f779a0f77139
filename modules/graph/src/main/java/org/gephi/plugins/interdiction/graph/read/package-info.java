/**
 * What every game reads from Gephi's graph: its elements, their cells and the sites, with errors that name the cause.
 */
@NullMarked
package org.gephi.plugins.interdiction.graph.read;

import org.jspecify.annotations.NullMarked;
