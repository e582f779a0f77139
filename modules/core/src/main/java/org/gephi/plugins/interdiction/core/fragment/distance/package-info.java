/** The measures that depend on distances: the pairs that are near each other, and efficiency. */
@NullMarked
package org.gephi.plugins.interdiction.core.fragment.distance;

import org.jspecify.annotations.NullMarked;
