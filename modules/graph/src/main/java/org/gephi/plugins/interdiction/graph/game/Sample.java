package org.gephi.plugins.interdiction.graph.game;

import org.gephi.plugins.interdiction.graph.option.Settings;

/** One of the sample graphs, with a question worth asking. */
public final class Sample {
    public final String file;
    public final String label;
    public final String description;

    /** A file in them is named as it is among the samples. */
    public final Settings settings;

    public Sample(String file, String label, String description, Settings settings) {
        this.file = file;
        this.label = label;
        this.description = description;
        this.settings = settings;
    }
}
