/** What every reader of a user's data needs: numbers as people write them, columns and names, and errors. */
@NullMarked
package org.gephi.plugins.interdiction.files.common;

import org.jspecify.annotations.NullMarked;
