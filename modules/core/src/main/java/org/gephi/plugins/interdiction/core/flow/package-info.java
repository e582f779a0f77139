/** Flow interdiction: the plan that makes the maximum flow least (Wood 1993). */
@NullMarked
package org.gephi.plugins.interdiction.core.flow;

import org.jspecify.annotations.NullMarked;
