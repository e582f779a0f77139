package org.gephi.plugins.interdiction.graph.weighted;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.OptionBuilder;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;

/** What an edge's weight means: its arithmetic, its options and its words. */
public abstract class Measure extends Alternative {
    /** For a heading. */
    public final String noun;

    /** The weights of a place that hinders nobody, and of one that lets nobody pass. */
    public final double free;

    public final double closed;

    /** An edge's weight, and the weight of an interdicted site in total. */
    public final AmountOption plain;

    public final AmountOption total;
    public final Choice<Effect> effect;

    protected Measure(
            String noun,
            double free,
            double closed,
            AmountOption plain,
            AmountOption total,
            Choice<Effect> effect,
            List<Option<?>> selectors) {
        super(noun.toLowerCase(Locale.ROOT), noun, selectors, List.of(plain, effect));
        this.noun = noun;
        this.free = free;
        this.closed = closed;
        this.plain = plain;
        this.total = total;
        this.effect = effect;
    }

    /** Ends the declaration of an edge's weight. */
    protected static AmountOption weight(
            OptionBuilder option, String label, AmountKind kind, Function<GraphOutline, Optional<String>> likely) {
        return option.row(Row.amount(Section.WEIGHT, label, settings -> false))
                .proposing((settings, graph, guess) -> graph.column(false, kind.defaultColumn)
                        .or(() -> likely.apply(graph).filter(any -> guess))
                        .orElse("1"))
                .asAmount(kind);
    }

    /** The number that the algorithms get for a weight. */
    public double toCost(double weight) {
        return weight;
    }

    /** Also rounds away the noise of arithmetic on long fractions. */
    public double fromCost(double cost) {
        return Decimals.tidySum(cost);
    }

    /** Whether {@link #toCost} rounds. */
    public boolean isRounded() {
        return false;
    }

    /** Whether it is a capacity, of which two parallel edges give the sum. */
    public boolean addsUpInParallel() {
        return false;
    }

    /** Whether interdiction raises a weight. */
    public final boolean rises() {
        return free < closed;
    }

    /** What the plain and the interdicted weight are called among an answer's inputs, and the former in a formula. */
    protected abstract Terms terms();

    /** The words for interdiction, given whether some sites close and whether some only hinder. */
    protected abstract Action action(SiteKind sites, boolean closes, boolean hinders);

    /** Why this effect makes no sense here; empty if it does. */
    protected abstract Optional<String> objectionTo(Effect chosen, SiteKind sites);

    /** The error for sites at which interdiction would help the other side. */
    protected abstract InputException helpsOn(String where, Effect chosen);

    @Override
    public final void check(Question question) {
        InputException.require(
                !question.get(NetworkOptions.UNDIRECTED)
                        || !(question.changes(NetworkOptions.DIRECTION_COLUMN)
                                || question.changes(NetworkOptions.REVERSE_COST)),
                "Say in one way how the edges run: all undirected, or by columns of directions and reverse costs.");
        objectionTo(question.get(effect), question.get(SiteOptions.KIND)).ifPresent(objection -> {
            throw new InputException(objection);
        });
    }

    /** See {@link #terms}. */
    public static final class Terms {
        final String plain;
        final String interdicted;
        final String symbol;

        public Terms(String plain, String interdicted, String symbol) {
            this.plain = plain;
            this.interdicted = interdicted;
            this.symbol = symbol;
        }
    }
}
