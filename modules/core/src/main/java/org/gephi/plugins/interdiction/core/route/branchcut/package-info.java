/** The exact search: branch and cut on the paths that a plan must lengthen. */
@NullMarked
package org.gephi.plugins.interdiction.core.route.branchcut;

import org.jspecify.annotations.NullMarked;
