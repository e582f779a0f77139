package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;

/**
 * Simulated annealing of one plan. The budget is held by a Lagrange multiplier, the rate, which rises while the plan is
 * too dear and falls while it is too cheap. Temperatures are shares of what an average vertex costs at that rate.
 */
final class Annealing {
    /** A {@linkplain Schedule#tolerance tolerance} at which parts are merged only if single moves cannot keep up. */
    static final double PATIENT = 1.5;

    /** One node over the cap must cost as much as so many removals. */
    private static final double STRICTNESS = 3;

    private static final int STAGES = 200;
    private static final int SHRINKING_STAGES = 1000;
    /** One in so many of the quick moves removes a vertex, and the others shift a border. */
    private static final int TAKE_OUT = 3;

    private static final int MOVES_PER_BLOCK = 32;
    private static final int BLOCKS_PER_CHECK = 16;
    /** The pieces and borders are found anew after the work of so many searches through the graph. */
    private static final int REFRESH = 20;
    /** The logarithm of the rate answers at once to an excess of the square root of the plan's size by this much. */
    private static final double STIFFNESS = 0.4;
    /** And it takes that change for good within so many moves for each vertex of the plan. */
    private static final double SWEEPS = 30;
    /** The share of the run after which the budget is the true one. */
    private static final double SHRINKING = 0.6;

    private final Incumbent incumbent;
    private final Partition partition;
    private final Moves moves;
    private final Dice dice;
    private final Merging merging;
    private final double meanPrice;
    /** Keeps a piece from growing over its cap for the sake of the price, where that is wanted. */
    private final double highestRate;

    private double rate;
    private long redrawing;
    private long refreshed;

    /** How a run cools. */
    static final class Schedule {
        final double hot;
        final double cold;
        /** The share of the budget that the plan may exceed it by at first. */
        final double surplus;
        /** The share of the work for moves that look at a whole piece. */
        final double redrawShare;

        /**
         * While the budget falls, parts are merged once it is exceeded by so many square roots of the plan's size.
         * Merging finds the right communities to keep, but has no reverse move, and so ends pieces that are still
         * growing.
         */
        final double tolerance;

        Schedule(double hot, double cold, double surplus, double redrawShare, double tolerance) {
            this.tolerance = tolerance;
            this.hot = hot;
            this.cold = cold;
            this.surplus = surplus;
            this.redrawShare = redrawShare;
        }
    }

    /** The start must not be empty. */
    Annealing(Incumbent incumbent, int[] start, SplittableRandom random) {
        this.incumbent = incumbent;
        PricedGraph priced = incumbent.priced;
        partition = new Partition(priced, start, incumbent.cost());
        dice = new Dice(random);
        moves = new Moves(partition, priced, dice);
        merging = new Merging(partition, priced);
        meanPrice = partition.spent / start.length;
        SiteGraph graph = priced.graph;
        boolean keepsCap = incumbent.minimisesPrice || random.nextBoolean();
        highestRate = Math.min(
                Float.MAX_VALUE,
                keepsCap
                        ? incumbent.cost().ofExcess(graph.totalWeight / graph.nodeCount) / (STRICTNESS * meanPrice)
                        : Float.MAX_VALUE);
        rate = Math.min(highestRate, MarginalRate.of(priced, start, incumbent.cost()));
    }

    void run(Schedule schedule, long work, BooleanSupplier stopped) {
        for (int stage = 0; stage < STAGES && incumbent.budget() >= 0 && !stopped.getAsBoolean(); stage++) {
            double done = stage / (STAGES - 1.0);
            double surplus = 1 + schedule.surplus * Math.max(0, 1 - done / SHRINKING);
            runUntil(
                    work / STAGES * (stage + 1),
                    () -> (double) incumbent.budget() * surplus,
                    schedule.hot * Math.pow(schedule.cold / schedule.hot, done),
                    schedule.redrawShare,
                    surplus > 1 ? schedule.tolerance : PATIENT,
                    () -> incumbent.budget() < 0 || stopped.getAsBoolean());
        }
    }

    /**
     * Lowers the budget to nothing at one temperature. Returns by vertex for how much of that way it stayed removed.
     */
    double[] shrink(Schedule schedule, long work, BooleanSupplier stopped) {
        double[] removedFor = new double[partition.graph.size];
        double first = partition.spent;
        int stages = (int) Math.min(SHRINKING_STAGES, first / meanPrice + 1);
        for (int stage = 0; stage < stages && !stopped.getAsBoolean(); stage++) {
            double aim = first * (1 - (double) stage / stages);
            runUntil(
                    work / stages * (stage + 1),
                    () -> aim,
                    schedule.hot,
                    schedule.redrawShare,
                    schedule.tolerance,
                    stopped);
            Arrays.stream(partition.removedList.toArray()).forEach(vertex -> removedFor[vertex]++);
        }
        return removedFor;
    }

    private void runUntil(
            long steps,
            DoubleSupplier aim,
            double temperature,
            double redrawShare,
            double tolerance,
            BooleanSupplier stopped) {
        while (moves.steps() < steps && !stopped.getAsBoolean()) {
            for (int block = 0; block < BLOCKS_PER_CHECK && moves.steps() < steps; block++) {
                runBlock(temperature, aim.getAsDouble(), redrawShare);
            }
            if (moves.steps() > refreshed + REFRESH * partition.graph.steps()) {
                partition.refresh(incumbent.cost());
                refreshed = moves.steps();
                double excess = partition.spent - aim.getAsDouble();
                if (excess > tolerance * Math.sqrt(aim.getAsDouble() * meanPrice)) {
                    merging.run(rate, excess);
                }
            }
        }
    }

    private void runBlock(double share, double aim, double redrawShare) {
        double size = Math.max(1, aim / meanPrice);
        double response = STIFFNESS / (meanPrice * Math.sqrt(size));
        double temperature = share * rate * meanPrice;
        double spent = Double.NaN;
        double factor = 1;
        for (int move = 0; move < MOVES_PER_BLOCK; move++) {
            if (partition.spent != spent) {
                spent = partition.spent;
                factor = Math.min(highestRate / rate, Math.exp(Math.max(-1, Math.min(2, response * (spent - aim)))));
            }
            IntList removed = partition.removedList;
            long before = moves.steps();
            if (removed.isEmpty() || (double) redrawing <= redrawShare * (double) before) {
                boolean anywhere = removed.isEmpty() || dice.below(3) == 0;
                moves.redraw(
                        anywhere ? dice.below(partition.graph.size) : removed.get(dice.below(removed.size())),
                        rate * factor,
                        temperature);
                redrawing += moves.steps() - before;
            } else if (dice.below(TAKE_OUT) == 0) {
                moves.takeOut(rate * factor, temperature * dice.exponential());
            } else {
                moves.shift(removed.get(dice.below(removed.size())), rate * factor, temperature * dice.exponential());
            }
            if (partition.cost <= partition.costFunction.allowed && partition.spent <= (double) incumbent.budget()) {
                keep();
            }
        }
        rate *= Math.pow(factor, Math.min(0.25, MOVES_PER_BLOCK / (SWEEPS * size)));
        rate = Math.max(Double.MIN_NORMAL, rate);
    }

    private void keep() {
        incumbent.offer(new Incumbent.Candidate(
                partition.removedList.toArray(), incumbent.measure.of(partition), (long) partition.spent));
        partition.adopt(incumbent.cost());
    }
}
