/** Living inside Gephi: what differs between its versions, and keeping our faults from reaching it. */
@NullMarked
package org.gephi.plugins.interdiction.host;

import org.jspecify.annotations.NullMarked;
