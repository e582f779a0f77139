/** The limits of one run, and its line to the user. */
@NullMarked
package org.gephi.plugins.interdiction.core.run;

import org.jspecify.annotations.NullMarked;
