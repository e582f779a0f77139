package org.gephi.plugins.interdiction.core.game;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;
import org.gephi.plugins.interdiction.core.run.Control;

/** The sites that change the value when they alone are interdicted, the most harmful first. */
public final class Ranking {

    /** The outcome of the empty plan. */
    public final Entry baseline;

    public final List<Entry> entries;
    /** Whether what is stranded counts before the value, and is not in it. */
    public final boolean strandedFirst;
    /** The share of the work that was done before the run was stopped. */
    public final double share;

    /** Whether the figures are scaled up from a sample. If not, a stopped run lacks the sites that it did not reach. */
    public final boolean isEstimate;

    /** Is told how another thread can get an estimate while the ranking is under way. */
    @FunctionalInterface
    public interface Watcher {
        Watcher NONE = estimate -> {};

        void watch(Supplier<Optional<Ranking>> estimate);
    }

    /** The outcome of interdicting one site. */
    public static final class Entry {
        public final int site;
        /** As in {@link Evidence#value}. */
        public final double value;
        /** From the baseline's value. It keeps the digits that are lost in a large total. */
        public final double change;
        /** The weight of the trips that have no route left. */
        public final BigDecimal stranded;
        /** The standard error of the change, if that is estimated from a sample. */
        public final double error;

        public Entry(int site, double value, double change, BigDecimal stranded, double error) {
            this.site = site;
            this.value = value;
            this.change = change;
            this.stranded = stranded;
            this.error = error;
        }

        private Entry(int site, double value, double baseline) {
            this(site, value, Decimals.add(value, -baseline), BigDecimal.ZERO, 0);
        }
    }

    public Ranking(Entry baseline, List<Entry> changed, boolean strandedFirst, double share, boolean isEstimate) {
        this.isEstimate = isEstimate;
        this.strandedFirst = strandedFirst;
        Comparator<Entry> mildestFirst = Comparator.<Entry, BigDecimal>comparing(
                        entry -> strandedFirst ? entry.stranded : BigDecimal.ZERO)
                .thenComparingDouble(entry -> entry.value)
                .thenComparingDouble(entry -> entry.change);
        this.baseline = baseline;
        this.share = share;
        entries = changed.stream()
                .sorted(mildestFirst.reversed().thenComparingInt(entry -> entry.site))
                .collect(Collectors.toUnmodifiableList());
    }

    /** Values a plan for each of the sites that could change anything, and checks the worst. */
    public static Ranking oneByOne(Game<?> game, int[] suspects, Control control) {
        return oneByOne(game, suspects, site -> game.value(new int[] {site}).amount, control);
    }

    /** The same, for a game that has a quicker way to value one site. */
    public static Ranking oneByOne(Game<?> game, int[] suspects, IntToDoubleFunction alone, Control control) {
        double before = game.value(new int[0]).amount;
        double baseline = game.scale().toCost(before);
        ValueGrid grid = game.scale().grid();
        List<Entry> changed = new ArrayList<>();
        int done = 0;
        for (; done < suspects.length && !control.isStopped(); done++) {
            control.listener().progressed((double) done / suspects.length);
            double value = Double.isFinite(game.price(suspects[done])) ? alone.applyAsDouble(suspects[done]) : before;
            if (!grid.confirms(before, value)) {
                changed.add(new Entry(suspects[done], game.scale().toCost(value), baseline));
            }
        }
        Ranking ranking = new Ranking(
                new Entry(-1, baseline, baseline),
                changed,
                false,
                done == suspects.length ? 1 : (double) done / suspects.length,
                false);
        ranking.entries.stream()
                .limit(1)
                .forEach(worst -> Evidence.require(
                        Tolerances.agree(
                                worst.value,
                                game.evidence(new int[] {worst.site}).value()),
                        "the worst site's value does not add up"));
        return ranking;
    }

    /** Goes down the ranking, and buys each site that still fits the budget. */
    public int[] topWithin(Game<?> game, double budget) {
        Prices prices = Prices.forBudget(game, budget);
        long left = prices.scale().budgetUnits(budget);
        IntList plan = new IntList();
        for (Entry entry : entries) {
            if (prices.of(entry.site) <= left) {
                left -= prices.of(entry.site);
                plan.add(entry.site);
            }
        }
        plan.sort();
        return plan.toArray();
    }
}
