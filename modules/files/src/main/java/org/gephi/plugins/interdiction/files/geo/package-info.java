/** Coordinate systems, distances on the ground, and shapes. */
@org.jspecify.annotations.NullMarked
package org.gephi.plugins.interdiction.files.geo;
