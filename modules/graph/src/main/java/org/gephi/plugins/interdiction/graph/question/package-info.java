/** What the user asks: the form as it is typed and stored, and the question that it is parsed into. */
@NullMarked
package org.gephi.plugins.interdiction.graph.question;

import org.jspecify.annotations.NullMarked;
