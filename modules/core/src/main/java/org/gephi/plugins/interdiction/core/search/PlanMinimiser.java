package org.gephi.plugins.interdiction.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.IncrementalPlan;
import org.gephi.plugins.interdiction.core.numbers.Value;

/**
 * Removes the sites that add nothing to a plan, the dearest first, and finds the value without each remaining one.
 * Forced sites stay. It values at most two plans for each site.
 */
final class PlanMinimiser {
    private final Game<?> game;
    private final IncrementalPlan incremental;
    private final BooleanSupplier stopped;
    private final IntList kept = new IntList();

    private PlanMinimiser(Game<?> game, int[] plan, Value enough, BooleanSupplier stopped) {
        this.game = game;
        this.stopped = stopped;
        incremental = game.incrementalPlan(plan);
        Value required = enough.isFinite()
                ? enough
                : incremental.value().atLeast(game.scale().grid());
        MinHeap dearestFirst = new MinHeap();
        Arrays.stream(plan).forEach(site -> dearestFirst.push(site, -game.price(site)));
        while (!dearestFirst.isEmpty()) {
            int site = dearestFirst.pop();
            if (!ForcedGame.forces(game, site)
                    && !stopped.getAsBoolean()
                    && incremental.valueWithout(site, required).reaches(required)) {
                incremental.remove(site);
            } else {
                kept.add(site);
            }
        }
        kept.sort();
    }

    /**
     * Keeps the plan's value, or no more than {@code enough} of it, which already allows for noise. Once
     * {@code stopped} holds, the remaining sites are kept unexamined.
     */
    static int[] trim(Game<?> game, int[] plan, Value enough, BooleanSupplier stopped) {
        int[] whole = ForcedGame.complete(game, plan);
        return whole.length == 0 || stopped.getAsBoolean()
                ? whole
                : new PlanMinimiser(game, whole, enough, stopped).kept.toArray();
    }

    /** The same, with the value without each site, as far as there is time. */
    static List<PlannedSite> trimAndValue(Game<?> game, int[] plan, Value enough, BooleanSupplier stopped) {
        int[] whole = ForcedGame.complete(game, plan);
        return whole.length == 0 || stopped.getAsBoolean()
                ? PlannedSite.unvalued(whole)
                : new PlanMinimiser(game, whole, enough, stopped).sites();
    }

    private List<PlannedSite> sites() {
        List<PlannedSite> planned = new ArrayList<>();
        for (int site : kept.toArray()) {
            Value ifFailed = incremental.isQuick() || !stopped.getAsBoolean()
                    ? incremental.valueWithout(site, game.isMonotone() ? incremental.value() : Value.HIGHEST)
                    : Value.UNKNOWN;
            planned.add(new PlannedSite(site, ifFailed.toCost(game.scale()), null));
        }
        return planned;
    }
}
