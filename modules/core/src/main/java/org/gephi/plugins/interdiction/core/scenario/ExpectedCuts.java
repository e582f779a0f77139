package org.gephi.plugins.interdiction.core.scenario;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;

/**
 * Adds up the scenarios' bounds by their weights, into a fixed number of cuts on the protector's sites. Thread-safe.
 */
final class ExpectedCuts {
    private static final int MOST_CUTS = 96;

    private final ProtectorGame game;

    /** By scenario: the number of its first part. */
    private final int[] firstPart;

    private final int count;

    /** By group: its site, or -1. */
    private final int[] siteOf;

    ExpectedCuts(ProtectorGame game, RepairCuts cuts) {
        this.game = game;
        firstPart = new int[game.failed.size() + 1];
        for (int scenario = 0; scenario < game.failed.size(); scenario++) {
            firstPart[scenario + 1] = firstPart[scenario] + Math.min(MOST_CUTS, cuts.parts(scenario));
        }
        count = Math.max(1, Math.min(MOST_CUTS, firstPart[game.failed.size()]));
        siteOf = new int[game.groups.count()];
        Arrays.fill(siteOf, -1);
        IntStream.range(0, game.siteCount()).forEach(site -> siteOf[game.groupOf[site]] = site);
    }

    /** None if told to stop. */
    Cut[] separate(
            Consumer<RepairCuts.State> bound,
            int variants,
            IntToDoubleFunction weight,
            int[] chosen,
            BitSet open,
            double[] shares,
            BooleanSupplier stopped) {
        Cut[] best = new Cut[count];
        for (int variant = 0; variant < variants; variant++) {
            Cut[] cuts = addUp(bound, new Sums(variant, chosen, open, shares), weight, stopped);
            if (cuts.length == 0) {
                return cuts;
            }
            boolean isFirst = variant == 0;
            Arrays.setAll(best, cut -> isFirst || cuts[cut].at(shares) < best[cut].at(shares) ? cuts[cut] : best[cut]);
        }
        return best;
    }

    private Cut[] addUp(
            Consumer<RepairCuts.State> bound, Sums sums, IntToDoubleFunction weight, BooleanSupplier stopped) {
        for (; sums.scenario < game.failed.size(); sums.scenario++) {
            if (sums.scenario > 0 && stopped.getAsBoolean()) {
                return new Cut[0];
            }
            sums.weight = weight.applyAsDouble(sums.scenario);
            bound.accept(sums);
        }
        return IntStream.range(0, count)
                .mapToObj(cut -> new Cut(cut, sums.constants[cut], sums.gains[cut], sums.touched[cut]))
                .toArray(Cut[]::new);
    }

    private final class Sums implements RepairCuts.State {
        final double[] constants = new double[count];
        final double[][] gains = new double[count][game.siteCount()];
        final IntList[] touched = Stream.generate(IntList::new).limit(count).toArray(IntList[]::new);
        int scenario;
        double weight;

        private final int variant;
        private final BitSet open;

        /** By member. */
        private final BitSet undecided;

        private final double[] share = new double[game.groups.siteCount()];

        Sums(int variant, int[] chosen, BitSet open, double[] shares) {
            this.variant = variant;
            this.open = open;
            undecided = IntArrays.toSet(
                    game.groups.members(game.groupsOf(open.stream().toArray())));
            open.stream().filter(site -> shares[site] > 0).forEach(site -> {
                for (int member : game.groups.members(game.groupOf[site])) {
                    share[member] = Math.min(1, share[member] + shares[site]);
                }
            });
            for (int member : game.groups.members(game.groupsOf(chosen))) {
                share[member] = 1;
                undecided.clear(member);
            }
        }

        @Override
        public int scenario() {
            return scenario;
        }

        @Override
        public int variant() {
            return variant;
        }

        @Override
        public double share(int member) {
            return share[member];
        }

        @Override
        public boolean isOpen(int member) {
            return undecided.get(member);
        }

        @Override
        public void addHarm(int part, double harm) {
            constants[(firstPart[scenario] + part) % count] -= weight * harm;
        }

        @Override
        public void addGain(int part, int member, double gain) {
            int cut = (firstPart[scenario] + part) % count;
            for (int group : isOpen(member) ? game.groups.holding(member) : new int[0]) {
                if (siteOf[group] >= 0 && open.get(siteOf[group])) {
                    Cut.addGain(gains[cut], touched[cut], siteOf[group], weight * gain);
                }
            }
        }
    }
}
