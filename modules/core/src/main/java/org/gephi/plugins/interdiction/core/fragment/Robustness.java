package org.gephi.plugins.interdiction.core.fragment;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.RemovalCurve;
import org.gephi.plugins.interdiction.core.game.RemovalCurve.Strategy;
import org.gephi.plugins.interdiction.core.run.Control;

/** A measure as the sites go one by one, in our own order and in those that it is compared with. */
final class Robustness implements RemovalCurve.Source {
    /** In steps: what the order by betweenness may take before it is sampled, and the one that is recomputed. */
    private static final long BETWEENNESS_WORK = 850_000_000;

    private static final long RECOMPUTING_WORK = 600_000_000;
    /** The random orders are as many as take about so many steps, within these limits. */
    private static final long RANDOM_WORK = 20_000_000;

    private static final int FEWEST_RANDOM = 3;
    private static final int MOST_RANDOM = 100;

    private final FragmentGame game;
    private final Control control;
    private final RecomputedOrders recomputed;
    private final long recomputingWork;
    private final Map<Strategy, Centralities.Order> orders = new EnumMap<>(Strategy.class);

    Robustness(FragmentGame game, Control control) {
        this.game = game;
        this.control = control;
        recomputed = new RecomputedOrders(game.problem.graph, game.centralities.candidates());
        recomputingWork = game.problem.graph.stepsInTimeOf(RECOMPUTING_WORK);
    }

    /**
     * Our own order starts from all the others, so it is the same whichever of those are asked for, and never worse.
     */
    @Override
    public Optional<RemovalCurve> of(Strategy strategy) {
        if (strategy == Strategy.RANDOM) {
            return Optional.of(random());
        }
        return Optional.of(strategy)
                .filter(this::isAffordable)
                .map(this::orderOf)
                .map(order -> toCurve(game.curve(order.vertices), order, 1));
    }

    private boolean isAffordable(Strategy strategy) {
        return strategy != Strategy.BETWEENNESS_RECOMPUTED || recomputed.leastWork() <= recomputingWork;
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
        switch (strategy) {
            case DEGREE:
                return game.centralities.byDegree();
            case DEGREE_RECOMPUTED:
                return recomputed.byDegree(vertex -> 1);
            case BETWEENNESS:
                return game.centralities.byBetweenness(
                        problem.graph.stepsInTimeOf(BETWEENNESS_WORK), control.share(4)::isStopped);
            case BETWEENNESS_RECOMPUTED:
                return recomputed.byBetweenness(
                        Integer.MAX_VALUE, recomputingWork, problem.seed, problem.threads, control.share(2)::isStopped);
            default:
                List<int[]> starts = EnumSet.range(Strategy.DEGREE, Strategy.BETWEENNESS_RECOMPUTED).stream()
                        .filter(this::isAffordable)
                        .map(rival -> orderOf(rival).vertices)
                        .collect(Collectors.toList());
                return new Centralities.Order(game.improve(starts, control::isStopped), control.isStopped());
        }
    }

    private RemovalCurve toCurve(FragmentGame.Curve curve, Centralities.Order order, int runs) {
        return new RemovalCurve(
                Arrays.stream(curve.values).map(game.scale()::toCost).toArray(),
                game.scale().toCost(game.highest()),
                Arrays.stream(order.vertices).map(game.problem.graph::siteOf).toArray(),
                order.isApproximate,
                curve.sample,
                runs);
    }

    private RemovalCurve random() {
        int[] all = game.centralities.candidates();
        SplittableRandom random = new SplittableRandom(game.problem.seed);
        int runs = (int) Math.max(FEWEST_RANDOM, Math.min(MOST_RANDOM, RANDOM_WORK / (1 + game.passSteps())));
        double[] sum = new double[all.length + 1];
        int sample = 0;
        for (int run = 0; run < runs; run++) {
            FragmentGame.Curve curve = game.curve(IntArrays.sample(all, all.length, random));
            Arrays.setAll(sum, i -> sum[i] + curve.values[i]);
            sample = curve.sample;
        }
        return toCurve(
                new FragmentGame.Curve(Arrays.stream(sum).map(own -> own / runs).toArray(), sample),
                new Centralities.Order(new int[0], false),
                runs);
    }
}
