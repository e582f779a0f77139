/** Reading through Gephi's own importers, made to keep every edge. */
@NullMarked
package org.gephi.plugins.interdiction.files.importer;

import org.jspecify.annotations.NullMarked;
