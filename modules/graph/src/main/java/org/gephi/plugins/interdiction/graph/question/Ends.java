package org.gephi.plugins.interdiction.graph.question;

import java.util.List;

/** The sources or the sinks, as they were asked for. */
public final class Ends {
    /** "source" or "sink". */
    public final String role;

    /** What happens there. */
    public final String meaning;

    /** Ids or labels. */
    public final List<String> names;

    /** More of them, as COLUMN=VALUE; or blank. */
    public final String condition;

    Ends(String role, String meaning, List<String> names, String condition) {
        this.role = role;
        this.meaning = meaning;
        this.names = List.copyOf(names);
        this.condition = condition;
    }
}
