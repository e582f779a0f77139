package org.gephi.plugins.interdiction.graph.game;

import java.util.Locale;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Wording;

/** What a game's value is called. */
public final class Quantity {
    /** As in "cost of the best route", without the article. */
    public final String subject;

    /** One word, for a heading. */
    public final String noun;

    /** Whether interdiction raises it. */
    public final boolean rises;

    public final Unit unit;

    public Quantity(String subject, String noun, boolean rises, Unit unit) {
        this.subject = subject;
        this.noun = noun;
        this.rises = rises;
        this.unit = unit;
    }

    /** For an axis. */
    public String label() {
        return Names.capitalised(subject) + (subject.contains(unit.name) ? "" : " (" + unit.name + ")");
    }

    /** As in "from 12 to 19 km". */
    public String fromTo(double before, double after) {
        return Wording.fromTo(before, after) + unit.suffix;
    }

    /** The change as a share, in general words. The amounts are finite, and differ. */
    public Harm change(String what, double before, double after) {
        String verb = rises ? "raises " : "reduces ";
        String share = Wording.share(Math.abs(after - before) / before);
        String by = before == 0 ? "" : " by " + share;
        return new Harm(
                verb + what + by,
                verb + "it" + by + ", to " + Wording.rounded(after),
                noun.toLowerCase(Locale.ROOT) + (rises ? " +" : " −") + (before == 0 ? Wording.rounded(after) : share),
                "It " + (rises ? "rises " : "falls ") + fromTo(before, after) + ".");
    }
}
