/** The connected pieces that are left when sites are removed, and the exact search for small cuts. */
@NullMarked
package org.gephi.plugins.interdiction.core.connectivity;

import org.jspecify.annotations.NullMarked;
