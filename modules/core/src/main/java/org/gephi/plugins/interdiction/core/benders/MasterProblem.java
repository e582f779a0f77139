package org.gephi.plugins.interdiction.core.benders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The Benders master problem: a fractional plan within the budget that maximises the sum of the groups' costs, each
 * limited by its cuts. Its result is only a suggestion: a fractional plan, and the multipliers with which
 * {@link Knapsack} combines the cuts into a valid bound.
 */
final class MasterProblem {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final int NEW_COLUMNS = 16;
    private static final int PRICINGS = 200;
    /** In the programme's unit: a cut with so much slack is forgotten. */
    private static final double SLACK = 0.003;

    /** A cut is added if it is violated by this share of the average. */
    private static final double WORTHWHILE = 0.5;

    private static final Subject BUDGET = new Subject(-1, null);

    private final Tableau<Subject> tableau;
    private final Prices prices;
    private final Cut[] first;
    /** Harms are counted in this unit, and prices in that of the budget. */
    private final double unit;

    private final double budget;
    /** The sites that have a variable, or have been fixed. The others are at 0 until they promise a gain. */
    private final BitSet known;

    /** A site's share, or a cut's slack; with neither, the budget's slack. */
    private static final class Subject {
        final int site;
        final @Nullable Cut cut;

        Subject(int site, @Nullable Cut cut) {
            this.site = site;
            this.cut = cut;
        }
    }

    /** A group's harm has no variable: it is the value of any of the group's cuts whose slack is not basic. */
    MasterProblem(Cut[] first, Prices prices, long budget) {
        this.first = first;
        this.prices = prices;
        this.budget = (double) Math.max(1, budget);
        tableau = new Tableau<>();
        known = new BitSet();
        unit = Arrays.stream(first)
                .flatMapToDouble(cut -> Arrays.stream(cut.gains))
                .max()
                .orElse(1);

        tableau.addRow(new Tableau.Variable<>(BUDGET, 0, INF), (double) budget / this.budget);
        for (Cut cut : first) {
            int slack = tableau.addColumn(new Tableau.Variable<>(new Subject(-1, cut), 0, INF));

            tableau.objective[slack] = -1;
        }
    }

    MasterProblem(MasterProblem other) {
        tableau = new Tableau<>(other.tableau);
        prices = other.prices;
        first = other.first;
        unit = other.unit;
        budget = other.budget;
        known = (BitSet) other.known.clone();
    }

    long takePivots() {
        return tableau.takePivots();
    }

    /** Gives some sites their columns, at the bound that the objective prefers. */
    private void introduce(BitSet sites) {
        int old = tableau.columns.size();
        int[] columnOf = new int[sites.length()];
        sites.stream()
                .forEach(site ->
                        columnOf[site] = tableau.addColumn(new Tableau.Variable<>(new Subject(site, null), 0, 1)));
        known.or(sites);
        // Raising a site's share while a slack stays as it is does to the others what lowering that slack would.
        double[][] bySlack = new double[tableau.columns.size() - old][old];
        for (int column = 0; column < old; column++) {
            int slack = column;
            forEachRate(
                    tableau.columns.get(column).subject,
                    sites,
                    (rate, site) -> bySlack[columnOf[site] - old][slack] = -rate);
        }
        for (int i = 0; i < bySlack.length; i++) {
            for (Tableau.Row<Subject> row : tableau.rows) {
                row.rates[old + i] = dot(bySlack[i], row.rates);
            }
            tableau.objective[old + i] = dot(bySlack[i], tableau.objective);
        }
        tableau.rows.forEach(
                row -> forEachRate(row.variable.subject, sites, (rate, site) -> row.rates[columnOf[site]] += rate));
        for (int column = old; column < tableau.columns.size(); column++) {
            tableau.move(column, tableau.objective[column] > 0 ? 1 : 0);
        }
    }

    private static double dot(double[] factors, double[] rates) {
        double sum = 0;
        for (int i = 0; i < factors.length; i++) {
            sum += factors[i] * rates[i];
        }
        return sum;
    }

    private interface Rates {
        void accept(double rate, int site);
    }

    /** If the subject is a slack: how it changes with each of some sites. */
    private void forEachRate(Subject subject, BitSet sites, Rates rates) {
        Cut cut = subject.cut;
        if (subject.equals(BUDGET)) {
            sites.stream().forEach(site -> rates.accept((double) -prices.of(site) / budget, site));
        }
        for (int i = 0; cut != null && i < cut.sites.length; i++) {
            if (sites.get(cut.sites[i])) {
                rates.accept(cut.gains[i] / unit, cut.sites[i]);
            }
        }
    }

    /** The open sites without a variable that would raise the objective most. */
    private BitSet promising(BitSet open) {
        BitSet unknown = (BitSet) open.clone();
        unknown.andNot(known);
        double[] profit = new double[unknown.length()];
        for (int column = 0; column < tableau.columns.size() && !unknown.isEmpty(); column++) {
            double dual = -tableau.objective[column];
            forEachRate(tableau.columns.get(column).subject, unknown, (rate, site) -> profit[site] += dual * rate);
        }
        MinHeap bestFirst = new MinHeap();
        unknown.stream()
                .filter(site -> profit[site] > Tolerances.DUAL_FEASIBLE)
                .forEach(site -> bestFirst.push(site, -profit[site] / (double) prices.of(site)));
        BitSet best = new BitSet();
        for (int i = 0; i < NEW_COLUMNS && !bestFirst.isEmpty(); i++) {
            best.set(bestFirst.pop());
        }
        return best;
    }

    /** Adds the cuts that the shares violate most, and tells whether there were any. */
    boolean add(Cut[] cuts, double[] shares) {
        Cut[] tight = first.clone();
        int[] slack = new int[first.length];
        for (int column = 0; column < tableau.columns.size(); column++) {
            Cut cut = tableau.columns.get(column).subject.cut;
            if (cut != null) {
                tight[cut.group] = cut;
                slack[cut.group] = column;
            }
        }
        double[] excess = new double[cuts.length];
        Arrays.setAll(excess, group -> (tight[group].at(shares) - cuts[group].at(shares)) / unit);
        double least = Math.max(
                2 * Tolerances.FEASIBLE,
                WORTHWHILE
                        * Arrays.stream(excess)
                                .map(own -> Math.max(0, own))
                                .average()
                                .orElse(0));
        int rows = tableau.rows.size();
        double[] difference = new double[shares.length];
        for (Cut cut : cuts) {
            if (excess[cut.group] >= least) {
                cut.addTo(difference, 1 / unit);
                tight[cut.group].addTo(difference, -1 / unit);
                double[] rates =
                        tableau.addRow(new Tableau.Variable<>(new Subject(-1, cut), 0, INF), -excess[cut.group]).rates;
                express(difference, rates, rows);
                rates[slack[cut.group]] += 1;
                cut.erase(difference);
                tight[cut.group].erase(difference);
            }
        }
        return tableau.rows.size() > rows;
    }

    /** Writes a sum of shares in terms of the variables that are not basic. Shares are only in the first rows. */
    private void express(double[] bySite, double[] rates, int rows) {
        for (int column = 0; column < tableau.columns.size(); column++) {
            int site = tableau.columns.get(column).subject.site;
            rates[column] = site >= 0 ? bySite[site] : 0;
        }
        for (Tableau.Row<Subject> row : tableau.rows.subList(0, rows)) {
            int site = row.variable.subject.site;
            if (site >= 0 && bySite[site] != 0) {
                tableau.addMultiple(rates, bySite[site], row.rates);
            }
        }
    }

    /** Holds the sites that are no longer open at 1 if they are chosen, and else at 0. */
    void fix(BitSet open, BitSet chosen) {
        BitSet unknown = (BitSet) chosen.clone();
        unknown.andNot(known);
        if (!unknown.isEmpty()) {
            introduce(unknown);
        }
        for (int column = tableau.columns.size() - 1; column >= 0; column--) {
            int site = tableau.columns.get(column).subject.site;
            if (site >= 0 && !open.get(site)) {
                tableau.move(column, chosen.get(site) ? 1 : 0);
                tableau.removeColumn(column);
            }
        }
        for (Tableau.Row<Subject> row : tableau.rows) {
            int site = row.variable.subject.site;
            if (site >= 0 && !open.get(site)) {
                double share = chosen.get(site) ? 1 : 0;
                row.variable = new Tableau.Variable<>(row.variable.subject, share, share);
            }
        }
    }

    /** Forgets the cuts that are far from binding, and the sites that are far from paying. */
    void purge() {
        tableau.rows.removeIf(row -> row.variable.subject.cut != null && row.value > SLACK);
        double rate = IntStream.range(0, tableau.columns.size())
                .filter(column -> tableau.columns.get(column).subject.equals(BUDGET))
                .mapToDouble(column -> -tableau.objective[column] / budget)
                .sum();
        for (int column = tableau.columns.size() - 1; column >= 0; column--) {
            int site = tableau.columns.get(column).subject.site;
            if (site >= 0
                    && tableau.at[column] == 0
                    && -tableau.objective[column] > rate / 2 * (double) prices.of(site)) {
                known.clear(site);
                tableau.removeColumn(column);
            }
        }
    }

    /** Returns the share of each site. */
    double[] solve(BitSet open, BitSet chosen, int siteCount, BooleanSupplier stopped) {
        tableau.solve(stopped);
        BitSet more = promising(open);
        for (int left = PRICINGS; !more.isEmpty() && left > 0 && !stopped.getAsBoolean(); left--) {
            introduce(more);
            tableau.solve(stopped);
            more = promising(open);
        }
        double[] shares = new double[siteCount];
        for (int column = 0; column < tableau.columns.size(); column++) {
            int site = tableau.columns.get(column).subject.site;
            if (site >= 0) {
                shares[site] = tableau.at[column];
            }
        }
        for (Tableau.Row<Subject> row : tableau.rows) {
            if (row.variable.subject.site >= 0) {
                shares[row.variable.subject.site] = row.value > 0 ? Math.min(1, row.value) : 0;
            }
        }
        chosen.stream().forEach(site -> shares[site] = 1);
        return shares;
    }

    /** Hands over cuts whose weights add up to 1 in each group, whatever has become of the tableau. */
    void mix(ObjDoubleConsumer<Cut> weighted) {
        double[] sums = new double[first.length];
        forEachDual((cut, dual) -> sums[cut.group] += dual);
        forEachDual((cut, dual) -> weighted.accept(cut, dual / sums[cut.group]));
        Arrays.stream(first).filter(cut -> sums[cut.group] == 0).forEach(cut -> weighted.accept(cut, 1));
    }

    private void forEachDual(ObjDoubleConsumer<Cut> action) {
        for (int column = 0; column < tableau.columns.size(); column++) {
            Cut cut = tableau.columns.get(column).subject.cut;
            double dual = -tableau.objective[column];
            if (cut != null && dual > Tolerances.NEGLIGIBLE && dual < 2) {
                action.accept(cut, dual);
            }
        }
    }
}
