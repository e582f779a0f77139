/** The one form in which a question is asked, for the panel and the dialog. */
@NullMarked
package org.gephi.plugins.interdiction.plugin.form;

import org.jspecify.annotations.NullMarked;
