/** OR-Tools, kept in a process of its own so that nothing it does can take Gephi down. */
@NullMarked
package org.gephi.plugins.interdiction.mip;

import org.jspecify.annotations.NullMarked;
