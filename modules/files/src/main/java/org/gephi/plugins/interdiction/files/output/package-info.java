/** Writes graphs, pictures, projects and models, each whole or not at all. */
@NullMarked
package org.gephi.plugins.interdiction.files.output;

import org.jspecify.annotations.NullMarked;
