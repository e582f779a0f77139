package org.gephi.plugins.interdiction.graph.analysis.ranking;

import java.util.Locale;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Harm;

/** The entries of a ranking in the user's amounts. */
final class RankedValues {
    private static final int ESTIMATE_DIGITS = 5;

    final Ranking ranking;
    final ObjectiveValue before;
    private final GameAdapter<?> adapter;

    RankedValues(GameAdapter<?> adapter, Ranking ranking) {
        this.adapter = adapter;
        this.ranking = ranking;
        before = of(ranking.baseline);
    }

    /** A ranking is scaled up from its sample already. */
    private ObjectiveValue of(Ranking.Entry entry) {
        double amount = adapter.toAmount(entry.value);
        return Double.isInfinite(amount)
                ? adapter.objective(Value.of(entry.value))
                : new ObjectiveValue(amount, ranking.strandedFirst ? stranded(entry) : 0);
    }

    /** An estimate has fewer digits. */
    ObjectiveValue shown(Ranking.Entry entry) {
        ObjectiveValue own = of(entry);
        return ranking.isEstimate
                ? new ObjectiveValue(
                        Decimals.tidy(own.amount, ESTIMATE_DIGITS), Decimals.tidy(own.stranded, ESTIMATE_DIGITS))
                : own;
    }

    static double stranded(Ranking.Entry entry) {
        return Decimals.tidySum(entry.stranded.doubleValue());
    }

    Harm harm(Ranking.Entry entry) {
        return cutsOff(entry) || before.stranded == 0
                ? adapter.harm(before, of(entry))
                : adapter.harm(ObjectiveValue.of(before.amount), ObjectiveValue.of(of(entry).amount));
    }

    boolean strands(Ranking.Entry entry) {
        return ranking.strandedFirst && entry.stranded.compareTo(ranking.baseline.stranded) > 0;
    }

    boolean cutsOff(Ranking.Entry entry) {
        return strands(entry) || of(entry).isCutOff();
    }

    /** With congestion, a closure can. */
    boolean helps(Ranking.Entry entry) {
        return entry.change < 0 && entry.value < ranking.baseline.value && !cutsOff(entry);
    }

    /** Infinite for what cuts a route off, or limits a flow that had no limit. Below 0 for what helps. */
    double change(Ranking.Entry entry) {
        return Double.isInfinite(before.amount) || of(entry).isCutOff()
                ? Double.POSITIVE_INFINITY
                : Decimals.tidy(
                        (helps(entry) ? -1 : 1) * Math.abs(adapter.change(entry, before.amount)),
                        Tolerances.CHANCE_DIGITS);
    }

    /** Of all weight, for what strands; else of the baseline. An infinite change counts as the whole. */
    double share(Ranking.Entry entry) {
        double share = strands(entry) ? stranded(entry) / adapter.totalWeight() : change(entry) / before.amount;
        return Double.isFinite(share) ? share : 1;
    }

    /** What the shares are of, given which kinds are drawn. */
    String shareAxis(boolean cutting, boolean hindering, boolean helping) {
        String cut = adapter.totalWeight() > 0 ? Names.uncapitalised(adapter.strandedLabel()) : "cut off";
        String change = (helping ? "rise or fall in " : adapter.quantity.rises ? "rise in " : "fall in ")
                + adapter.quantity.noun.toLowerCase(Locale.ROOT);
        return Names.capitalised(cutting && (hindering || helping) ? cut + ", or " + change : cutting ? cut : change)
                + " (%)";
    }
}
