/** Writes an answer to files, in the formats that their names ask for. */
@org.jspecify.annotations.NullMarked
package org.gephi.plugins.interdiction.graph.output;
