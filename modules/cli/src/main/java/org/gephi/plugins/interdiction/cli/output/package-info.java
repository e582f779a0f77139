/** The files that the command line writes. */
@NullMarked
package org.gephi.plugins.interdiction.cli.output;

import org.jspecify.annotations.NullMarked;
