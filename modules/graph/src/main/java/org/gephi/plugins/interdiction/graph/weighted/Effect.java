package org.gephi.plugins.interdiction.graph.weighted;

import java.util.List;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.Amount;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.OptionBuilder;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;

/** One way to say what interdiction does to a weight. */
public class Effect extends Alternative {
    public static final AmountOption DELAY = amount(
            Option.named("delay", "VALUE", "What interdiction adds to the cost.")
                    .summary("--delay VALUE", "what an attack adds; or --factor; else it closes"),
            "of:",
            new AmountKind("delay", Double.POSITIVE_INFINITY));

    public static final AmountOption FACTOR = amount(
            Option.named("factor", "VALUE", "What interdiction multiplies the cost, the chance or the capacity by."),
            "by:",
            new AmountKind("factor", Double.POSITIVE_INFINITY));

    private final AmountOption option;

    private Effect(String key, String label, AmountOption option, List<Option<?>> options) {
        super(key, label, options, options);
        this.option = option;
    }

    /** Ends the declaration of an amount that each site has. */
    public static AmountOption amount(OptionBuilder option, String label, AmountKind kind) {
        return option.row(Row.amount(Section.EFFECT_AMOUNT, label, SiteOptions::areNodes))
                .resetBy(SiteOptions.KIND)
                .proposing((settings, graph, guess) -> graph.column(SiteOptions.areNodes(settings), kind.defaultColumn)
                        .orElse(""))
                .asAmount(kind);
    }

    /** The four effects on one measure, with their labels. The form proposes closing unless the total is given. */
    public static Choice<Effect> choice(String key, AmountOption total, String sets, String multiplies, String closes) {
        return Option.named(key, "What happens to an edge or node that is attacked.")
                .row(Row.of(Row.Widget.LIST, Section.EFFECT, "Effect:"))
                .resetBy(SiteOptions.KIND)
                .proposing((settings, graph, guess) -> settings.changes(total)
                                || graph.column(SiteOptions.areNodes(settings), total.kind.defaultColumn)
                                        .isPresent()
                        ? "total"
                        : "closes")
                .asChoice(List.of(
                        new Effect("total", sets, total, List.of(total)),
                        new Delay(),
                        new Factor(multiplies),
                        new Closes(closes, total)));
    }

    public final boolean isGivenBy(AmountOption amount) {
        return option.equals(amount);
    }

    Amount amount(Question question, Measure measure) {
        Amount typed = question.get(option);
        return new Amount(
                option,
                new AmountKind(
                        option.kind.name,
                        measure.total.kind.highest,
                        option.kind.defaultColumn,
                        option.kind.defaultNumber),
                typed.text,
                typed.fallback);
    }

    /** The interdicted weight, from the plain one and the amount that was given. */
    double total(double plain, double given) {
        return given;
    }

    /** The interdicted weight in words, from those for the plain one and for the amount. */
    String phrase(String plain, String given, SiteKind sites) {
        return given;
    }

    private static final class Delay extends Effect {
        Delay() {
            super("delay", "adds a delay", DELAY, List.of(DELAY));
        }

        @Override
        double total(double plain, double given) {
            return Decimals.add(plain, given);
        }

        @Override
        String phrase(String plain, String given, SiteKind sites) {
            return sites.pick("a delay of ", plain + " + ") + given;
        }
    }

    private static final class Factor extends Effect {
        Factor(String label) {
            super("factor", label, FACTOR, List.of(FACTOR));
        }

        @Override
        double total(double plain, double given) {
            return Double.isInfinite(given) || given == 0 ? given : Decimals.multiply(plain, given);
        }

        @Override
        String phrase(String plain, String given, SiteKind sites) {
            return plain + " × " + given;
        }
    }

    /** The total that lets nobody pass, which is also its option's default. */
    private static final class Closes extends Effect {
        private final AmountOption total;

        Closes(String label, AmountOption total) {
            super("closes", label, total, List.of());
            this.total = total;
        }

        @Override
        Amount amount(Question question, Measure measure) {
            return new Amount(total, total.kind, Decimals.format(measure.closed), "");
        }

        @Override
        String phrase(String plain, String given, SiteKind sites) {
            return given + " (closed)";
        }

        @Override
        protected List<String> extraArguments() {
            return List.of(total.flag(), Decimals.format(total.kind.defaultNumber));
        }
    }
}
