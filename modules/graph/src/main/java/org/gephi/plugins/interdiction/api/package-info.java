/** The Java API for Gephi Toolkit programs. Every other package is internal and may change. */
@NullMarked
package org.gephi.plugins.interdiction.api;

import org.jspecify.annotations.NullMarked;
