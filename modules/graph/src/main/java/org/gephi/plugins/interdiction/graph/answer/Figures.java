package org.gephi.plugins.interdiction.graph.answer;

import java.util.Collections;
import java.util.Map;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.jspecify.annotations.Nullable;

/** The figures of one plan, in the user's terms. One that is not known is not a number. */
public final class Figures {
    public final Outcome outcome;
    public final ObjectiveValue value;

    /** On the value, or on the price for a target. */
    public final ObjectiveValue bound;

    /** In a few words, as in "12% cut off". */
    public final String harm;

    public final double spent;

    /** How many sites are bought. */
    public final int size;

    /** As in {@link Answer#facts}. */
    public final Map<String, @Nullable Object> facts;

    public Figures(
            double spent,
            int size,
            Outcome outcome,
            ObjectiveValue value,
            ObjectiveValue bound,
            String harm,
            Map<String, @Nullable Object> facts) {
        this.outcome = outcome;
        this.value = value;
        this.bound = bound;
        this.harm = harm;
        this.facts = Collections.unmodifiableMap(facts);
        this.spent = spent;
        this.size = size;
    }

    /** Stranded weight that counts apart has a key only where there is any. */
    public static void putStranded(Map<String, @Nullable Object> facts, String key, ObjectiveValue value) {
        if (value.stranded > 0) {
            facts.put(key, value.stranded);
        }
    }
}
