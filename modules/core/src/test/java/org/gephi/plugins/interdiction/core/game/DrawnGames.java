package org.gephi.plugins.interdiction.core.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.generic.GroupedGame;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;

/** Draws small games, some with groups, and values their plans plainly. */
public abstract class DrawnGames<E extends Evidence> {
    static final double INF = Double.POSITIVE_INFINITY;

    /** A game of up to a dozen sites, with its plain counterpart. */
    protected final class Drawn {
        public final Game<E> game;
        final ToDoubleFunction<int[]> plainValue;
        final int[] sites;
        private final Map<Integer, Double> values = new HashMap<>();

        /**
         * What a stranded weight counts as, so that a value is one number. A target that is higher asks for any of it.
         */
        public DoubleUnaryOperator ofStranded = weight -> 0;

        public double highestTarget = INF;

        /** The plain value is in the terms of {@link Evidence#value}, with what is stranded added. */
        public Drawn(Game<E> game, ToDoubleFunction<int[]> plainValue) {
            this.game = game;
            this.plainValue = plainValue;
            sites = IntStream.range(0, game.siteCount())
                    .filter(site -> game.price(site) < INF)
                    .toArray();
        }

        int[] plan(int mask) {
            return Arrays.stream(BruteForce.planOf(mask)).map(i -> sites[i]).toArray();
        }

        double number(Value value) {
            return value.amount + ofStranded.applyAsDouble(value.stranded.doubleValue());
        }

        double number(Evidence evidence) {
            return number(evidence.units().withAmount(evidence.value()));
        }

        double ofUnits(Value value) {
            return number(value.toCost(game.scale()));
        }

        int someMask(Random random) {
            return random.nextInt(1 << sites.length);
        }

        double value(int mask) {
            return values.computeIfAbsent(mask, key -> plainValue.applyAsDouble(plan(key)));
        }

        double price(int mask) {
            return Arrays.stream(plan(mask)).mapToDouble(game::price).reduce(0, Decimals::add);
        }

        IntStream within(double budget) {
            return IntStream.range(0, 1 << sites.length).filter(mask -> price(mask) <= budget);
        }

        double best(double budget) {
            return within(budget).mapToDouble(this::value).max().orElseThrow();
        }

        double someBudget(Random random) {
            return price(someMask(random) & someMask(random));
        }

        Solver<E> solver(Method method, Control control) {
            return new Solver<>(game, method, null, control);
        }

        Solver<E> solver() {
            return solver(Method.AUTO, Control.of(60, 1));
        }

        void assertOptimal(Solution<E> solution) {
            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(solution.spent()).isLessThanOrEqualTo(solution.goal().amount());
            assertSame(
                    plainValue.applyAsDouble(solution.plan()),
                    best(solution.goal().amount()));
            assertSame(number(solution.evidence()), best(solution.goal().amount()));
        }
    }

    /** Prices must be short decimals. */
    protected abstract Drawn draw(Random random);

    protected static void assertSame(double actual, double expected) {
        assertThat(reaches(actual, expected) && reaches(expected, actual))
                .as("%s is %s", actual, expected)
                .isTrue();
    }

    static boolean reaches(double value, double other) {
        return value >= other || value >= other - 1e-9 * Math.abs(other);
    }

    /** Up to five groups that may overlap, over some of the sites; the others stand alone. */
    static Groups someGroups(Game<?> game, int[] sites, Random random) {
        List<int[]> named = Stream.generate(() -> Arrays.stream(sites)
                        .filter(site -> random.nextInt(3) == 0)
                        .toArray())
                .limit(1 + random.nextInt(4))
                .filter(group -> group.length > 0)
                .collect(Collectors.toList());
        return new Groups(game.siteCount(), named);
    }

    private Drawn grouped(Drawn single, Random random) {
        Groups groups = someGroups(single.game, single.sites, random);
        IntToDoubleFunction price = group -> Arrays.stream(groups.members(group))
                .mapToDouble(single.game::price)
                .max()
                .orElseThrow();
        Drawn drawn = new Drawn(
                new GroupedGame<>(single.game, groups, price),
                plan -> single.plainValue.applyAsDouble(groups.members(plan)));
        drawn.ofStranded = single.ofStranded;
        drawn.highestTarget = single.highestTarget;
        return drawn;
    }

    /** Every third game has groups. */
    void forAll(int count, BiConsumer<Drawn, Random> property) {
        Seeds.forAll(count, random -> {
            Drawn drawn = draw(random);
            property.accept(random.nextInt(3) == 0 ? grouped(drawn, random) : drawn, random);
        });
    }
}
