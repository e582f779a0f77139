/** A problem in exact units, and the classic graph algorithms on it. */
@NullMarked
package org.gephi.plugins.interdiction.core.network;

import org.jspecify.annotations.NullMarked;
