/** Fragmentation: nodes or edges are removed, so that the network holds together least. */
@NullMarked
package org.gephi.plugins.interdiction.core.fragment;

import org.jspecify.annotations.NullMarked;
