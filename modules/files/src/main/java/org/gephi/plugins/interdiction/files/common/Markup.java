package org.gephi.plugins.interdiction.files.common;

import java.util.List;

/** Keeps the user's text as text in XML, SVG and HTML. */
public final class Markup {
    private static final String SPECIAL = "&<>\"\t\r\n";
    private static final List<String> ENTITIES = List.of("&amp;", "&lt;", "&gt;", "&quot;", "&#9;", "&#13;", "&#10;");

    private Markup() {}

    /** For an element or an attribute. A control character that XML cannot hold becomes a space. */
    public static String escape(Object value) {
        String text = value.toString();
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            int special = SPECIAL.indexOf(text.charAt(i));
            if (special >= 0) {
                escaped.append(ENTITIES.get(special));
            } else {
                escaped.append(text.charAt(i) < ' ' ? ' ' : text.charAt(i));
            }
        }
        return escaped.toString();
    }

    /** With a space for each control character that no GEXF, GraphML or project can hold. It runs for every cell. */
    public static String withoutControls(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ') {
                return text.replaceAll("[\\x00-\\x1F&&[^\\t\\r\\n]]", " ");
            }
        }
        return text;
    }
}
