/** The words, widgets and dialogs that all of the interface uses. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.common;

import org.jspecify.annotations.NullMarked;
