/** The layers of a GIS: reading them, and making a network of their lines. */
@org.jspecify.annotations.NullMarked
package org.gephi.plugins.interdiction.files.map;
