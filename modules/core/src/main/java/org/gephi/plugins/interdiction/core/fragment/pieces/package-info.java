/** The measures that depend only on the pieces: the pairs that are joined, and the largest piece. */
@NullMarked
package org.gephi.plugins.interdiction.core.fragment.pieces;

import org.jspecify.annotations.NullMarked;
