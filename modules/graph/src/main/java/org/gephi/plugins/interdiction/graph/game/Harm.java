package org.gephi.plugins.interdiction.graph.game;

import org.gephi.plugins.interdiction.graph.answer.Wording;

/** What an outcome does to whom, in words of several lengths. */
public final class Harm {
    public static final Harm NONE = new Harm("changes nothing", "changes nothing", "none", "");

    /** The rest of a sentence that starts with the plan, as in "cuts off 40% of all trips (49,447 of 122,850)". */
    public final String full;

    /** The same where that has been said once, as in "cuts off 12%". */
    public final String brief;

    /** For a table, as in "12% cut off". */
    public final String cell;

    /** A second sentence; may be empty. */
    public final String detail;

    public Harm(String full, String brief, String cell, String detail) {
        this.full = full;
        this.brief = brief;
        this.cell = cell;
        this.detail = detail;
    }

    public Harm withDetail(String sentence) {
        return new Harm(full, brief, cell, sentence);
    }

    /** For weight that has no route left, out of a whole such as all trips. */
    public static Harm cutOff(double stranded, double whole, String nouns) {
        String share = Wording.share(Math.min(1, stranded / whole));
        return new Harm(
                "cuts off " + Wording.partOf(stranded, whole, nouns),
                "cuts off " + share + " (" + Wording.rounded(stranded) + ")",
                share + " cut off",
                "");
    }
}
