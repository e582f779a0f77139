/** The exact search: branch and cut on the routes that a plan must lengthen. */
@NullMarked
package org.gephi.plugins.interdiction.core.proof;

import org.jspecify.annotations.NullMarked;
