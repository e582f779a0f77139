package org.gephi.plugins.interdiction.files.geo;

/** Names in SQL. */
public final class Sql {
    private Sql() {}

    public static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"").replace('\0', ' ') + '"';
    }
}
