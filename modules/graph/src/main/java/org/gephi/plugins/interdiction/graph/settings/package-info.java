/** What the user asked for, as the dialog, the command line and the Java API all state it. */
@NullMarked
package org.gephi.plugins.interdiction.graph.settings;

import org.jspecify.annotations.NullMarked;
