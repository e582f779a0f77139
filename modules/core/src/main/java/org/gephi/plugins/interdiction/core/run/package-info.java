/** What the parts of one run share: its limits, and the best plan and bound so far. */
@NullMarked
package org.gephi.plugins.interdiction.core.run;

import org.jspecify.annotations.NullMarked;
