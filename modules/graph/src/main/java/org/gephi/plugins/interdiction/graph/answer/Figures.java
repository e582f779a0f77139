package org.gephi.plugins.interdiction.graph.answer;

import java.util.Collections;
import java.util.Map;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.jspecify.annotations.Nullable;

/** The figures of one plan, in the user's terms. One that is not known is not a number. */
public final class Figures {
    /** That of the sensors, or on a curve of protection that of the protection. */
    public final double budget;

    public final Outcome outcome;
    public final ObjectiveValue value;

    /** On the value, or on the price for a target. */
    public final ObjectiveValue bound;

    public final double spent;
    public final int sensors;
    public final int protectedSites;

    /** What a point of a curve is set beside: the greedy rule, or no protection. */
    public final ObjectiveValue rival;

    /** All that scripts are told, by its JSON key: numbers, truths, texts, and lists and maps of those. */
    public final Map<String, @Nullable Object> facts;

    public Figures(
            Solution<?> solution,
            double budget,
            Outcome outcome,
            ObjectiveValue value,
            ObjectiveValue bound,
            ObjectiveValue rival,
            Map<String, @Nullable Object> facts) {
        this.budget = budget;
        protectedSites = solution.defence().map(defence -> defence.sites.length).orElse(0);
        this.outcome = outcome;
        spent = solution.spent();
        sensors = solution.sensors().size();
        this.value = value;
        this.bound = bound;
        this.rival = rival;
        this.facts = Collections.unmodifiableMap(facts);
    }

    /** Stranded weight that counts apart has a key only where there is any. */
    public static void putStranded(Map<String, @Nullable Object> facts, String key, ObjectiveValue worth) {
        if (worth.stranded > 0) {
            facts.put(key, worth.stranded);
        }
    }
}
