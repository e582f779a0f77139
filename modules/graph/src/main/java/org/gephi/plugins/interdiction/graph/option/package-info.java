/**
 * How an option is declared. The command line, the form, the copied command and the stored state are all made from the
 * declarations.
 */
@NullMarked
package org.gephi.plugins.interdiction.graph.option;

import org.jspecify.annotations.NullMarked;
