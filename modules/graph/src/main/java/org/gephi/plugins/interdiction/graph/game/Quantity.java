package org.gephi.plugins.interdiction.graph.game;

/** What a game's value is called. */
public final class Quantity {
    /** As in "the invader's cost", without the article. */
    public final String subject;

    /** One word, for a heading. */
    public final String noun;

    /** Whether interdiction raises it. */
    public final boolean rises;

    public Quantity(String subject, String noun, boolean rises) {
        this.subject = subject;
        this.noun = noun;
        this.rises = rises;
    }

    /** What it does when sites are interdicted. */
    public String verb() {
        return rises ? "rises" : "falls";
    }
}
