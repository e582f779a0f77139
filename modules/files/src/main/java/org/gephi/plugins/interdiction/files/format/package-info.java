/** Readers of the graph formats of which the importers in Gephi would lose something. */
@NullMarked
package org.gephi.plugins.interdiction.files.format;

import org.jspecify.annotations.NullMarked;
