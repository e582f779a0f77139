/** The result in Gephi's Preview, and so in its PDF, SVG and PNG exports. */
@NullMarked
package org.gephi.plugins.interdiction.graph.preview;

import org.jspecify.annotations.NullMarked;
