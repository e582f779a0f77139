package org.gephi.plugins.interdiction.graph.answer;

/** A table that some answers have beside their columns, and that can be saved as CSV. */
public final class DataFile {
    /** As in "trips"; also its key in a saved project. */
    public final String name;

    /** How the name of an output file asks for it. */
    public final String ending;

    /** What it holds, as in "each trip". */
    public final String description;

    /** Whether it is small enough to be saved with the project. */
    public final boolean isStored;

    public DataFile(String name, String ending, String description, boolean isStored) {
        this.name = name;
        this.ending = ending;
        this.description = description;
        this.isStored = isStored;
    }
}
