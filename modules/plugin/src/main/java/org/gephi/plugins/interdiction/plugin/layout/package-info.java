/** A layout for the result; none of Gephi's own places nodes by a column. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.layout;

import org.jspecify.annotations.NullMarked;
