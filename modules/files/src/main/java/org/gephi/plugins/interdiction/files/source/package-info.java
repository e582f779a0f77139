/** The bytes and the text of a file, packed or not, within the limits. */
@NullMarked
package org.gephi.plugins.interdiction.files.source;

import org.jspecify.annotations.NullMarked;
