package org.gephi.plugins.interdiction.core.game;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** Receives the values of a plan with one more site. */
public interface Additions {
    /** Works them out. It may leave out the sites that add nothing, and those that are not wanted. */
    @FunctionalInterface
    interface Source {
        void tryAdditions(int[] plan, BitSet sites, Additions additions, BooleanSupplier stopped);
    }

    /** Whether a value that is no higher than this would be of use. */
    boolean wants(int site, Value atMost);

    void accept(int site, Value value);

    /** Values those of some sites that are wanted, the highest bound first. */
    default void valueEach(
            IntStream sites, IntFunction<Value> atMost, IntFunction<Value> value, BooleanSupplier stopped) {
        List<Map.Entry<Integer, Value>> bounds = sites.mapToObj(site -> Map.entry(site, atMost.apply(site)))
                .filter(bound -> wants(bound.getKey(), bound.getValue()))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .collect(Collectors.toList());
        for (Map.Entry<Integer, Value> bound : bounds) {
            if (wants(bound.getKey(), bound.getValue())) {
                Value own = stopped.getAsBoolean() ? Value.UNKNOWN : value.apply(bound.getKey());
                if (!own.isKnown()) {
                    return;
                }
                accept(bound.getKey(), own);
            }
        }
    }

    /** Those that offer each longer plan to the bounds. */
    static Additions offeredTo(Bounds bounds, int[] plan) {
        long spent = bounds.prices().of(plan);
        return new Additions() {
            @Override
            public boolean wants(int site, Value atMost) {
                return atMost.reaches(bounds.next().fullTarget())
                        && bounds.prices().of(site) <= bounds.next().budget() - spent;
            }

            @Override
            public void accept(int site, Value value) {
                if (wants(site, value)) {
                    bounds.offer(IntArrays.with(plan, site));
                }
            }
        };
    }
}
