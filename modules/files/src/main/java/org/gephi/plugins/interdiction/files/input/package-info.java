/** The way in: finds the format of a file, and opens it as a workspace. */
@NullMarked
package org.gephi.plugins.interdiction.files.input;

import org.jspecify.annotations.NullMarked;
