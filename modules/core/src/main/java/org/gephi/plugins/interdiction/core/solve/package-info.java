/** The way in: a problem and a goal go to a method, and its plan comes back trimmed and checked. */
@NullMarked
package org.gephi.plugins.interdiction.core.solve;

import org.jspecify.annotations.NullMarked;
