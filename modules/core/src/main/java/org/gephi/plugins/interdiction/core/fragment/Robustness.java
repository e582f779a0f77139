package org.gephi.plugins.interdiction.core.fragment;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.run.Control;

/** A measure as the sites go one by one, in our own order and in those that it is compared with. */
public final class Robustness {
    /** In steps: what each of the two orders by betweenness may take before it is sampled. */
    private static final long BETWEENNESS_WORK = 1_000_000_000;
    /** The random orders are as many as take about so many steps, within these limits. */
    private static final long RANDOM_WORK = 20_000_000;

    private static final int FEWEST_RANDOM = 3;
    private static final int MOST_RANDOM = 100;

    private final FragmentGame game;
    private final Control control;
    private final Map<Strategy, Centralities.Order> orders = new EnumMap<>(Strategy.class);

    /** How the next site is chosen. */
    public enum Strategy {
        BEST,
        DEGREE,
        DEGREE_RECOMPUTED,
        BETWEENNESS,
        BETWEENNESS_RECOMPUTED,
        RANDOM;

        /** How scripts know it. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One strategy's curve. */
    public static final class Result {
        /** In the user's terms, after 0, 1, 2 and more removals. */
        public final double[] values;
        /** Schneider's R: the mean of the values after the first, over the most that these nodes could have. */
        public final double area;
        /** The sites; empty for the random strategy. */
        public final int[] order;
        /** Whether the order differs from its rule, to save time. */
        public final boolean isApproximate;
        /** From how many nodes the distances were measured, if not from all; else 0. */
        public final int sample;
        /** Of how many orders the values are the mean. */
        public final int runs;

        private Result(FragmentGame game, FragmentGame.Curve curve, Centralities.Order order, int runs) {
            values = Arrays.stream(curve.values).map(game.scale()::toCost).toArray();
            area = curve.sum() == 0 ? 0 : curve.sum() / (values.length - 1) / game.highest();
            this.order = Arrays.stream(order.vertices)
                    .map(game.problem.graph::siteOf)
                    .toArray();
            isApproximate = order.isApproximate;
            sample = curve.sample;
            this.runs = runs;
        }
    }

    public Robustness(FragmentGame game, Control control) {
        this.game = game;
        this.control = control;
    }

    /**
     * Our own order starts from all the others, so it is the same whichever of those are asked for, and never worse.
     */
    public Result of(Strategy strategy) {
        if (strategy == Strategy.RANDOM) {
            return random();
        }
        Centralities.Order order = orderOf(strategy);
        return new Result(game, game.curve(order.vertices), order, 1);
    }

    private Centralities.Order orderOf(Strategy strategy) {
        Centralities.Order order = orders.get(strategy);
        if (order == null) {
            order = find(strategy);
            orders.put(strategy, order);
            control.listener().progressed((double) orders.size() / Strategy.values().length);
        }
        return order;
    }

    private Centralities.Order find(Strategy strategy) {
        FragmentProblem problem = game.problem;
        RecomputedOrders recomputed = new RecomputedOrders(problem.graph, game.centralities.candidates());
        switch (strategy) {
            case DEGREE:
                return game.centralities.byDegree();
            case DEGREE_RECOMPUTED:
                return recomputed.byDegree(vertex -> 1);
            case BETWEENNESS:
                return game.centralities.byBetweenness(BETWEENNESS_WORK, control.share(4)::isStopped);
            case BETWEENNESS_RECOMPUTED:
                return recomputed.byBetweenness(
                        Integer.MAX_VALUE,
                        BETWEENNESS_WORK,
                        problem.seed,
                        problem.threads,
                        control.share(2)::isStopped);
            default:
                List<int[]> starts = EnumSet.range(Strategy.DEGREE, Strategy.BETWEENNESS_RECOMPUTED).stream()
                        .map(rival -> orderOf(rival).vertices)
                        .collect(Collectors.toList());
                return new Centralities.Order(game.improve(starts, control::isStopped), control.isStopped());
        }
    }

    private Result random() {
        int[] all = game.centralities.candidates();
        SplittableRandom random = new SplittableRandom(game.problem.seed);
        int runs = (int) Math.max(FEWEST_RANDOM, Math.min(MOST_RANDOM, RANDOM_WORK / (1 + game.passSteps())));
        double[] sum = new double[all.length + 1];
        int sample = 0;
        for (int run = 0; run < runs; run++) {
            FragmentGame.Curve curve = game.curve(Betweenness.sample(all, all.length, random));
            Arrays.setAll(sum, i -> sum[i] + curve.values[i]);
            sample = curve.sample;
        }
        return new Result(
                game,
                new FragmentGame.Curve(Arrays.stream(sum).map(own -> own / runs).toArray(), sample),
                new Centralities.Order(new int[0], false),
                runs);
    }
}
