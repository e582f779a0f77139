/** Files for other programs, written whole or not at all. */
@NullMarked
package org.gephi.plugins.interdiction.graph.export;

import org.jspecify.annotations.NullMarked;
