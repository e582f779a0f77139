package org.gephi.plugins.interdiction.core.scenario;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.benders.Branch;
import org.gephi.plugins.interdiction.core.benders.BranchAndCut;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.generic.Exchanges;
import org.gephi.plugins.interdiction.core.generic.GenericSearch;
import org.gephi.plugins.interdiction.core.generic.ValuedSubproblem;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Branch and cut on two levels, for a budget. The first proves the least stranded weight. The second lists the least
 * protections that reach it; each of those settles who is stranded, and the rest of the budget is then spent on the
 * costs of the others by a search of its own. One sum with a penalty would leave too few digits for those costs.
 */
final class ProtectorSearch implements Search {
    private final ProtectorGame game;
    private final RepairCuts cuts;
    private final ExpectedCuts expected;
    private final Search generic;

    /** Every expected stranded weight is a multiple of this. */
    private final BigDecimal step;

    ProtectorSearch(ProtectorGame game, RepairCuts cuts) {
        this.game = game;
        this.cuts = cuts;
        expected = new ExpectedCuts(game, cuts);
        generic = new GenericSearch(game, Optional.empty());
        int places =
                Arrays.stream(game.weights).mapToInt(BigDecimal::scale).max().orElse(0);
        step = cuts.strandedStep()
                .multiply(new BigDecimal(
                        Arrays.stream(game.weights)
                                .map(weight -> weight.setScale(places).unscaledValue())
                                .reduce(BigInteger.ZERO, BigInteger::gcd),
                        places));
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        generic.presolve(bounds, control);
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        return generic.greedy(prices, budget, stopped);
    }

    /** A price is minimised only among the ties of an optimum, whose stranded weight has been proved. */
    @Override
    public void narrow(Bounds bounds, Control control) {
        BooleanSupplier stopped = () -> control.isStopped() || bounds.isClosed();
        Exchanges exchanges = new Exchanges(bounds, stopped);
        if (!bounds.minimisesPrice()
                && !stopped.getAsBoolean()
                && bounds.refuted().stranded.compareTo(bounds.incumbent().stranded) > 0) {
            if (!new BranchAndCut(bounds, new StrandedLevel(bounds, step), stopped)
                    .search(control.threads(), exchanges::grow)) {
                return;
            }
            bounds.cap(Value.of(bounds.incumbent().stranded, 0));
        }
        while (!stopped.getAsBoolean()) {
            boolean isSettled = game.value(bounds.prices().sitesUpTo(0))
                            .stranded
                            .compareTo(bounds.next().fullTarget().stranded)
                    == 0;
            new BranchAndCut(bounds, isSettled ? new AmountLevel(bounds) : new Ties(bounds), stopped)
                    .run(control.threads(), () -> {
                        exchanges.grow();
                        exchanges.swap();
                    });
        }
    }

    /** Asks for a stranded weight that is lower by some amount than the target's. */
    private class StrandedLevel extends ValuedSubproblem {
        private final BigDecimal lower;

        StrandedLevel(Bounds bounds, BigDecimal lower) {
            super(bounds);
            this.lower = lower;
        }

        @Override
        public final double sumFor(Value value) {
            return value.stranded.add(lower).subtract(game.atRisk).doubleValue();
        }

        /** Only games of costs strand anything, and no cost is below 0. */
        @Override
        public final Value valueAtMost(double sum) {
            return Double.isFinite(sum)
                    ? Value.of(
                            BigDecimal.valueOf(sum)
                                    .divide(step, 0, RoundingMode.FLOOR)
                                    .multiply(step)
                                    .add(game.atRisk)
                                    .max(bounds.next().fullTarget().stranded),
                            0)
                    : Value.HIGHEST;
        }

        @Override
        public final Cut[] separate(int[] chosen, BitSet open, double[] shares, BooleanSupplier stopped) {
            return expected.separate(
                    cuts::boundStranded,
                    cuts.variantsOfStranded(),
                    scenario -> game.weights[scenario].doubleValue(),
                    chosen,
                    open,
                    shares,
                    stopped);
        }
    }

    private final class Ties extends StrandedLevel {
        Ties(Bounds bounds) {
            super(bounds, BigDecimal.ZERO);
        }

        @Override
        public boolean settles(Branch branch, BooleanSupplier stopped) {
            Value target = bounds.next().fullTarget();
            if (game.value(branch.plan()).stranded.compareTo(target.stranded) < 0) {
                return game.value(IntStream.concat(branch.chosen.stream(), branch.open.stream())
                                .toArray())
                        .isBelow(target);
            }
            bounds.offer(branch.plan());
            return branch.open.isEmpty()
                    || new BranchAndCut(bounds, new AmountLevel(bounds), stopped).exhaust(branch.plan(), branch.open);
        }
    }

    /** For protections that strand just what their chosen sites do. */
    private final class AmountLevel extends ValuedSubproblem {
        AmountLevel(Bounds bounds) {
            super(bounds);
        }

        @Override
        public double sumFor(Value value) {
            return value.amount;
        }

        @Override
        public Value valueAtMost(double sum) {
            return bounds.next().fullTarget().withAmount(sum);
        }

        @Override
        public Cut[] separate(int[] chosen, BitSet open, double[] shares, BooleanSupplier stopped) {
            return expected.separate(
                    cuts::boundAmount,
                    cuts.variantsOfAmount(),
                    scenario -> game.units[scenario],
                    chosen,
                    open,
                    shares,
                    stopped);
        }
    }
}
