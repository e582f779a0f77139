/** The settings dialog. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.dialog;

import org.jspecify.annotations.NullMarked;
