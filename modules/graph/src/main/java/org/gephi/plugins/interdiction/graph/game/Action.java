package org.gephi.plugins.interdiction.graph.game;

import java.util.Locale;
import org.gephi.plugins.interdiction.files.common.Names;

/** What is done to a site, in the words that fit its effect. */
public enum Action {
    CLOSURE("Closing", "closed"),
    REMOVAL("Removing", "removed"),
    CUT("Cutting", "cut"),
    DELAY("Slowing", "slowed"),
    RESTRICTION("Restricting", "restricted"),
    /** Where some sites close and others only hinder. */
    DISRUPTION("Disrupting", "disrupted"),
    SENSOR("Placing a sensor on", "with a sensor") {
        @Override
        public String doing(int count, String more, String siteNoun) {
            return "Placing " + Names.count(count, more + "sensor");
        }
    };

    /** As in "3 streets are closed". */
    public final String done;

    private final String gerund;

    Action(String gerund, String done) {
        this.gerund = gerund;
        this.done = done;
    }

    /** As in "closure". */
    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The subject of a sentence, as in "Closing 3 more streets". */
    public String doing(int count, String more, String siteNoun) {
        return gerund + " " + Names.count(count, more + siteNoun);
    }

    /** The same for what is named. */
    public String doing(String name) {
        return gerund + " " + name;
    }
}
