package org.gephi.plugins.interdiction.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.IncrementalPlan;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** The attacks that have been seen, with their values in units. The empty one is always among them. */
final class AttackPool {
    private final List<Attack> worstFirst = new ArrayList<>();
    private final Set<List<Integer>> known = new HashSet<>();
    private final Game<?> game;

    static final class Attack {
        /** In ascending order. */
        final int[] sites;

        final Value value;

        Attack(int[] sites, Value value) {
            this.sites = sites;
            this.value = value;
        }

        boolean avoids(int[] protection) {
            return Arrays.stream(protection).allMatch(site -> Arrays.binarySearch(sites, site) < 0);
        }
    }

    AttackPool(Game<?> game, Value baseline) {
        this.game = game;
        keep(new int[0], baseline);
    }

    /** Keeps the attack without its redundant sites, and also each attack that has one site fewer than that. */
    void add(int[] plan, Value atLeast, BooleanSupplier stopped) {
        IncrementalPlan incremental = game.incrementalPlan(plan);
        Value value = stopped.getAsBoolean() || !incremental.value().isKnown() ? atLeast : incremental.value();
        Value enough = value.atLeast(game.scale().grid());
        IntList needed = new IntList();
        for (int site : ForcedGame.chosen(game, plan)) {
            if (!stopped.getAsBoolean()
                    && incremental.valueWithout(site, enough).reaches(enough)) {
                incremental.remove(site);
            } else {
                needed.add(site);
            }
        }
        needed.sort();
        int[] sites = needed.toArray();
        keep(sites, value);
        for (int i = 0; i < sites.length && !stopped.getAsBoolean(); i++) {
            int site = sites[i];
            keep(IntArrays.without(sites, site), incremental.valueWithout(site, value));
        }
    }

    private void keep(int[] sites, Value value) {
        if (value.isKnown() && known.add(Arrays.stream(sites).boxed().collect(Collectors.toList()))) {
            int place = worstFirst.size();
            while (place > 0 && worstFirst.get(place - 1).value.isBelow(value)) {
                place--;
            }
            worstFirst.add(place, new Attack(sites, value));
        }
    }

    Attack worstAgainst(int[] protection) {
        return worstFirst.stream()
                .filter(attack -> attack.avoids(protection))
                .findFirst()
                .orElseThrow();
    }

    /** Those that are worse than a value, the worst first. */
    List<Attack> worseThan(Value value) {
        Value least = value.above(game.scale().grid());
        return worstFirst.stream()
                .takeWhile(attack -> attack.value.reaches(least) && attack.value.exceeds(value))
                .collect(Collectors.toList());
    }
}
