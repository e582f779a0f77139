/** Pictures as SVG, PDF and PNG, all from one drawing. */
@NullMarked
package org.gephi.plugins.interdiction.files.drawing;

import org.jspecify.annotations.NullMarked;
