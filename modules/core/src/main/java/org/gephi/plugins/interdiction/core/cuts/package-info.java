/** Linear bounds on a game's value, which a game supplies and branch and cut combines. */
@NullMarked
package org.gephi.plugins.interdiction.core.cuts;

import org.jspecify.annotations.NullMarked;
