package org.gephi.plugins.interdiction.plugin;

import org.openide.util.NbBundle;

/** The user interface's words, from one bundle. */
public final class Texts {
    private Texts() {}

    public static String get(String key, Object... arguments) {
        // Formatting would drop the apostrophes of a text that needs none.
        return arguments.length == 0
                ? NbBundle.getMessage(Texts.class, key)
                : NbBundle.getMessage(Texts.class, key, arguments);
    }
}
