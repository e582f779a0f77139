/** One run from end to end: a reader for each game, and what turns any solution into an answer. */
@NullMarked
package org.gephi.plugins.interdiction.graph.study;

import org.jspecify.annotations.NullMarked;
