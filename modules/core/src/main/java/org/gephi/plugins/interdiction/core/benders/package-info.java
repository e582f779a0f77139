/** Branch and Benders cut, for any game whose value has linear upper bounds. */
@NullMarked
package org.gephi.plugins.interdiction.core.benders;

import org.jspecify.annotations.NullMarked;
