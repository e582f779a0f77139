/** The immutable input of every game: a topology, its weights, and the sites that can be interdicted. */
@NullMarked
package org.gephi.plugins.interdiction.core.model;

import org.jspecify.annotations.NullMarked;
