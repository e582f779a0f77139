/** The paper's mixed-integer programme, as data that a solver or a file can take. */
@NullMarked
package org.gephi.plugins.interdiction.core.mip;

import org.jspecify.annotations.NullMarked;
