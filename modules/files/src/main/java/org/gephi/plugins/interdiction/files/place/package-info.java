/** Where nodes are drawn: as laid out, by their coordinates, or by their distances. */
@NullMarked
package org.gephi.plugins.interdiction.files.place;

import org.jspecify.annotations.NullMarked;
