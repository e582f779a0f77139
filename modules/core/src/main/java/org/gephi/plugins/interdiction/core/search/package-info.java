/** What is asked of any game, written once: a budget, a target, a curve, the essential sites; and their check. */
@NullMarked
package org.gephi.plugins.interdiction.core.search;

import org.jspecify.annotations.NullMarked;
