/** What given failures do, and what to protect against them. */
@NullMarked
package org.gephi.plugins.interdiction.graph.analysis.scenario;

import org.jspecify.annotations.NullMarked;
