/** Everyone goes to the nearest open facility. */
@NullMarked
package org.gephi.plugins.interdiction.core.access;

import org.jspecify.annotations.NullMarked;
