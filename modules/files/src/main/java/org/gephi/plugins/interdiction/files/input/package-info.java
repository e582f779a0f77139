/** Reads files whole, where Gephi's own import would merge, drop or round. */
@NullMarked
package org.gephi.plugins.interdiction.files.input;

import org.jspecify.annotations.NullMarked;
