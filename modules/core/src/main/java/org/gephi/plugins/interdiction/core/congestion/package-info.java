/** Many trips that slow each other down: Wardrop's equilibrium. */
@org.jspecify.annotations.NullMarked
package org.gephi.plugins.interdiction.core.congestion;
