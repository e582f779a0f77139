/** An answer as a plain value: all that the summary, the JSON, the report, the columns and the figure show. */
@NullMarked
package org.gephi.plugins.interdiction.graph.answer;

import org.jspecify.annotations.NullMarked;
