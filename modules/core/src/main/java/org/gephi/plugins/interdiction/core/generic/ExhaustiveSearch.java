package org.gephi.plugins.interdiction.core.generic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The search for a game that is not {@linkplain Game#isMonotone monotone}, where only trying every plan is a proof. It
 * does that if there is time. Before, it grows the best few plans by their most promising sites, and exchanges sites in
 * the best one, among ever more candidates.
 */
public class ExhaustiveSearch implements Search {
    private static final int FIRST_WIDTH = 8;
    /** Each round has so many times the candidates of the last, and grows a plan more for each so many of them. */
    private static final int WIDENING = 3;

    private static final int WIDTH_PER_PLAN = 8;

    private static final int FEW_PLANS = 500;

    private final Game<?> game;
    private final Candidates candidates;

    /** The sites of which at least one must be added to a plan to change its value; the most promising first. */
    @FunctionalInterface
    public interface Candidates {
        int[] of(int[] plan, BooleanSupplier stopped);
    }

    public ExhaustiveSearch(Game<?> game, Candidates candidates) {
        this.game = game;
        this.candidates = candidates;
    }

    /** For a game that knows nothing about its sites. */
    public ExhaustiveSearch(Game<?> game) {
        this(game, (plan, stopped) -> IntStream.range(0, game.siteCount()).toArray());
    }

    /** Offers a plan within a budget that is found in some other way. */
    protected void findStart(Bounds bounds, Control control) {}

    @Override
    public final void presolve(Bounds bounds, Control control) {}

    @Override
    public final int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        Bounds bounds = Bounds.within(game, prices, budget, new int[0], game.value(new int[0]));
        new Run(bounds, 1, stopped).grow(FIRST_WIDTH * WIDENING, 1);
        return bounds.plan();
    }

    /** It may end with time to spare and the bounds open, unless any better plan will do. */
    @Override
    public final void narrow(Bounds bounds, Control control) {
        Run run = new Run(bounds, control.threads(), () -> control.isStopped() || bounds.isClosed());
        run.offer(List.of(new int[0]));
        if (!bounds.minimisesPrice()
                && !bounds.anyWillDo()
                && !run.stopped.getAsBoolean()
                && run.planCount() > FEW_PLANS) {
            findStart(bounds, control);
        }
        double started = control.seconds();
        int inVain = 0;
        for (int width = FIRST_WIDTH;
                !run.stopped.getAsBoolean();
                width = Math.min(game.siteCount(), width * WIDENING)) {
            Value before = bounds.incumbent();
            run.grow(width, Math.max(1, width / WIDTH_PER_PLAN));
            run.exchange(width);
            inVain = bounds.incumbent().exceeds(before) ? 0 : inVain + 1;
            boolean isLast = inVain > 1 || width >= game.siteCount();
            if (run.planCount() * (control.seconds() - started) <= control.secondsLeft() * (run.seen.size() + 1)
                    || (isLast && bounds.anyWillDo())) {
                run.tryAll(new int[0], new BitSet());
                if (!run.stopped.getAsBoolean()) {
                    bounds.refute(bounds.wanted());
                }
                return;
            } else if (isLast) {
                return;
            }
        }
    }

    /** The work on one set of bounds. */
    private final class Run {
        final BooleanSupplier stopped;
        /** The plans that the heuristics have valued. */
        final Set<BitSet> seen = new HashSet<>();

        private final Bounds bounds;
        private final Prices prices;
        private final int threads;
        private final Map<BitSet, int[]> known = new HashMap<>();

        Run(Bounds bounds, int threads, BooleanSupplier stopped) {
            this.bounds = bounds;
            this.threads = threads;
            this.stopped = stopped;
            prices = bounds.prices();
        }

        private int[] find(int[] plan) {
            int[] whole = IntStream.concat(
                            Arrays.stream(plan), Arrays.stream(bounds.game().forcedSites()))
                    .toArray();
            BitSet open = prices.affordableWith(plan, bounds.next().budget());
            Arrays.stream(whole).forEach(open::clear);
            return open.isEmpty()
                    ? new int[0]
                    : Arrays.stream(candidates.of(whole, stopped))
                            .filter(open::get)
                            .toArray();
        }

        private int[] candidatesOf(int[] plan) {
            return known.computeIfAbsent(IntArrays.toSet(plan), any -> find(plan));
        }

        /** About how many plans there are, if the candidates are bought at their mean price. */
        double planCount() {
            int[] sites = candidatesOf(new int[0]);
            double price = Arrays.stream(sites).mapToLong(prices::of).average().orElse(0);
            double count = 1;
            double ofSize = 1;
            for (int size = 1;
                    size <= sites.length
                            && size * price <= (double) bounds.next().budget();
                    size++) {
                ofSize *= (sites.length - size + 1.0) / size;
                count += ofSize;
            }
            return count;
        }

        /** Values them on all threads, and offers them in order, so that the threads make no difference. */
        Value[] offer(List<int[]> plans) {
            Value[] values = new Value[plans.size()];
            ParallelFor.run(
                    threads,
                    values.length,
                    i -> values[i] = stopped.getAsBoolean()
                            ? Value.UNKNOWN
                            : bounds.game().value(plans.get(i)));
            for (int i = 0; i < values.length; i++) {
                bounds.offer(plans.get(i), values[i]);
                bounds.statistics().countNode();
            }
            return values;
        }

        /** The best of the plans that are one of some stems and one of its first candidates. */
        private List<int[]> extend(List<int[]> stems, int width, int kept) {
            Set<BitSet> distinct = new LinkedHashSet<>();
            for (int i = 0; i < stems.size() && !stopped.getAsBoolean(); i++) {
                int[] stem = stems.get(i);
                Arrays.stream(candidatesOf(stem))
                        .limit(width)
                        .forEach(site -> distinct.add(IntArrays.toSet(IntArrays.with(stem, site))));
            }
            List<int[]> plans =
                    distinct.stream().map(plan -> plan.stream().toArray()).collect(Collectors.toList());
            Value[] values = offer(plans);
            seen.addAll(distinct);

            return IntStream.range(0, values.length)
                    .filter(i -> values[i].isKnown())
                    .boxed()
                    .sorted(Comparator.<Integer, Value>comparing(i -> values[i]).reversed())
                    .limit(kept)
                    .map(plans::get)
                    .collect(Collectors.toList());
        }

        void grow(int width, int kept) {
            for (List<int[]> best = List.of(new int[0]); !best.isEmpty(); ) {
                best = extend(best, width, kept);
            }
        }

        /** Drops each site of the best plan, and adds another, until that helps no more. */
        void exchange(int width) {
            for (int[] plan = new int[0]; !Arrays.equals(plan, bounds.plan()) && !stopped.getAsBoolean(); ) {
                int[] best = bounds.plan();
                List<int[]> stems = Stream.concat(
                                Stream.of(best), Arrays.stream(best).mapToObj(site -> IntArrays.without(best, site)))
                        .collect(Collectors.toList());
                offer(stems);
                extend(stems, width, 0);
                plan = best;
            }
        }

        /** A plan that differs in value from a part of it has one of that part's candidates. */
        void tryAll(int[] plan, BitSet tried) {
            int[] sites =
                    Arrays.stream(find(plan)).filter(site -> !tried.get(site)).toArray();
            for (int from = 0; from < sites.length && !stopped.getAsBoolean(); from += FIRST_WIDTH * threads) {
                offer(Arrays.stream(sites, from, Math.min(sites.length, from + FIRST_WIDTH * threads))
                        .mapToObj(site -> IntArrays.with(plan, site))
                        .collect(Collectors.toList()));
            }
            for (int i = 0; i < sites.length && !stopped.getAsBoolean(); i++) {
                tried.set(sites[i]);
                tryAll(IntArrays.with(plan, sites[i]), tried);
            }
            Arrays.stream(sites).forEach(tried::clear);
        }
    }
}
