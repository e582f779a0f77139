/** The command line, on the Gephi Toolkit. */
@NullMarked
package org.gephi.plugins.interdiction.cli;

import org.jspecify.annotations.NullMarked;
