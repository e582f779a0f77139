package org.gephi.plugins.interdiction.graph.analysis;

import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;

/**
 * Analyses that are one statistic in Gephi: they share a form and its settings, and their results replace each other.
 */
public final class Family {
    /** Those that find a plan. The games' own columns belong to this one. */
    public static final Family PLANS = new Family(
            "plans",
            "Network Interdiction",
            "60",
            "",
            Option.named(
                            "highlight-plan",
                            "Colours the plan and its harm, and mutes the rest. \"Restore original appearance\""
                                    + " undoes it.")
                    .row(Row.check(Section.LOOK, "Colour the answer"))
                    .withoutFlag()
                    .asSwitch(true));

    /** Its name in saved projects. It must never change. */
    public final String key;

    public final String title;

    /** In seconds. */
    public final String defaultTimeLimit;

    /** The key of the game that is asked for if none is; empty for the first. */
    public final String defaultGame;

    /** Whether the result is coloured. */
    public final Option<Boolean> highlight;

    public Family(String key, String title, String defaultTimeLimit, String defaultGame, Option<Boolean> highlight) {
        this.key = key;
        this.title = title;
        this.defaultTimeLimit = defaultTimeLimit;
        this.defaultGame = defaultGame;
        this.highlight = highlight;
    }
}
