package org.gephi.plugins.interdiction.plugin;

import org.openide.util.NbBundle;

/** The user interface's words, from one bundle. */
public final class Texts {
    private Texts() {}

    public static String get(String key, Object... arguments) {
        return NbBundle.getMessage(Texts.class, key, arguments);
    }
}
