package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.jspecify.annotations.Nullable;

/**
 * The hitting set problem under a budget, by branch and bound: finds sites such that each given attack contains one.
 * Exponential at worst.
 */
final class HittingSet {
    /** Once there is an answer, so many more branches are spent on a cheaper one. */
    private static final int EXTRA_BRANCHES = 300;

    /** The sites that can be protected are numbered anew, from 0. */
    private final int[] siteOf;

    private final long[] price;
    private final int[][] attacks;
    private final BitSet[] hitBy;
    private final BooleanSupplier stopped;
    private final boolean[] barred;
    private final IntList chosen = new IntList();
    private int @Nullable [] best;
    private long budget;
    private long branchesLeft = Long.MAX_VALUE;

    private HittingSet(List<AttackPool.Attack> bad, Prices prices, long budget, BooleanSupplier stopped) {
        this.budget = budget;
        this.stopped = stopped;
        siteOf = bad.stream()
                .flatMapToInt(attack -> Arrays.stream(attack.sites))
                .filter(site -> prices.of(site) <= budget)
                .distinct()
                .sorted()
                .toArray();
        price = Arrays.stream(siteOf).mapToLong(prices::of).toArray();
        attacks = bad.stream()
                .map(attack -> Arrays.stream(attack.sites)
                        .map(site -> Arrays.binarySearch(siteOf, site))
                        .filter(own -> own >= 0)
                        .toArray())
                .sorted(Comparator.comparingInt(sites -> sites.length))
                .toArray(int[][]::new);
        hitBy = Stream.generate(BitSet::new).limit(siteOf.length).toArray(BitSet[]::new);
        for (int attack = 0; attack < attacks.length; attack++) {
            for (int site : attacks[attack]) {
                hitBy[site].set(attack);
            }
        }
        barred = new boolean[siteOf.length];
    }

    /** In ascending order, and with none to spare. Empty if there is none, or if told to stop before one is found. */
    static Optional<int[]> find(List<AttackPool.Attack> bad, Prices prices, long budget, BooleanSupplier stopped) {
        HittingSet search = new HittingSet(bad, prices, budget, stopped);
        BitSet all = new BitSet();
        all.set(0, bad.size());
        search.branch(all, 0);
        return Optional.ofNullable(search.best)
                .map(found -> Arrays.stream(found)
                        .map(own -> search.siteOf[own])
                        .sorted()
                        .toArray());
    }

    private void branch(BitSet open, long spent) {
        if (open.isEmpty()) {
            keep();
            return;
        }
        int attack = branchesLeft-- <= 0 || stopped.getAsBoolean() ? -1 : mostConstrained(open, spent);
        if (attack < 0) {
            return;
        }
        int[] options =
                Arrays.stream(attacks[attack]).filter(site -> !barred[site]).toArray();
        MinHeap mostFirst = new MinHeap();
        BitSet[] rests = new BitSet[options.length];
        for (int i = 0; i < options.length; i++) {
            rests[i] = (BitSet) open.clone();
            rests[i].andNot(hitBy[options[i]]);
            mostFirst.push(i, (rests[i].cardinality() - open.cardinality()) / (double) price[options[i]]);
        }
        while (!mostFirst.isEmpty()) {
            int i = mostFirst.pop();
            if (price[options[i]] <= budget - spent) {
                chosen.add(options[i]);
                branch(rests[i], spent + price[options[i]]);
                chosen.pop();
            }
            barred[options[i]] = true;
        }
        for (int site : options) {
            barred[site] = false;
        }
    }

    /** The open attack with the fewest sites left to choose from; -1 if attacks that share no site cost too much. */
    private int mostConstrained(BitSet open, long spent) {
        long[] unclaimed = price.clone();
        long left = budget - spent;
        int mostConstrained = -1;
        int fewest = Integer.MAX_VALUE;
        for (int attack = open.nextSetBit(0); attack >= 0; attack = open.nextSetBit(attack + 1)) {
            long claim = Long.MAX_VALUE;
            int options = 0;
            for (int site : attacks[attack]) {
                if (!barred[site] && price[site] <= budget - spent) {
                    claim = Math.min(claim, unclaimed[site]);
                    options++;
                }
            }
            if (claim > left) {
                return -1;
            }
            left -= claim;
            for (int i = 0; claim > 0 && i < attacks[attack].length; i++) {
                unclaimed[attacks[attack][i]] -= claim;
            }
            mostConstrained = options < fewest ? attack : mostConstrained;
            fewest = Math.min(fewest, options);
        }
        return mostConstrained;
    }

    private void keep() {
        int[] sites = chosen.toArray();
        for (int spare : chosen.toArray()) {
            int[] others = IntArrays.without(sites, spare);
            BitSet hit = new BitSet();
            Arrays.stream(others).forEach(site -> hit.or(hitBy[site]));
            sites = hit.cardinality() == attacks.length ? others : sites;
        }
        best = sites;
        budget = Arrays.stream(sites).mapToLong(site -> price[site]).sum() - 1;
        branchesLeft = Math.min(branchesLeft, EXTRA_BRANCHES);
    }
}
