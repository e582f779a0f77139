/** The port to a MIP solver, and how far it is believed. */
@NullMarked
package org.gephi.plugins.interdiction.core.mip;

import org.jspecify.annotations.NullMarked;
