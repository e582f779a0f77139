package org.gephi.plugins.interdiction.graph.analysis;

/** A command of the command line, under which some analyses are asked for. */
public final class Command {
    public final String name;

    /** For the one screen of help. */
    public final String summary;

    public final String description;

    public Command(String name, String summary, String description) {
        this.name = name;
        this.summary = summary;
        this.description = description;
    }
}
