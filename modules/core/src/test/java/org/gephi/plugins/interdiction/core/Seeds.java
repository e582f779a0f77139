package org.gephi.plugins.interdiction.core;

import java.util.Random;
import java.util.function.Consumer;

/** Runs a property on many seeds, and names the seed that breaks it. {@code -Dseeds=50} runs fifty times as many. */
public final class Seeds {
    private Seeds() {}

    public static void forAll(int count, Consumer<Random> property) {
        for (int seed = 0; seed < count * Integer.getInteger("seeds", 1); seed++) {
            try {
                property.accept(RandomProblems.random(seed));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed + ": " + e, e);
            }
        }
    }
}
