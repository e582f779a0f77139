package org.gephi.plugins.interdiction.plugin.common;

import java.text.MessageFormat;
import java.util.Locale;
import org.openide.util.NbBundle;

/** The user interface's words, from one bundle. */
public final class Texts {
    public static final String BUNDLE = "org.gephi.plugins.interdiction.plugin.Bundle";

    private Texts() {}

    public static String get(String key, Object... arguments) {
        String text = NbBundle.getBundle(BUNDLE, Locale.getDefault(), Texts.class.getClassLoader())
                .getString(key);
        // Formatting would drop the apostrophes of a text that needs none.
        return arguments.length == 0 ? text : MessageFormat.format(text, arguments);
    }
}
