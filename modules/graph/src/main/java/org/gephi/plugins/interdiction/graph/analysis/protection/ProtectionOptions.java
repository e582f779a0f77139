package org.gephi.plugins.interdiction.graph.analysis.protection;

import java.util.Arrays;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;

/** The options and the results of an owner who moves first. */
public final class ProtectionOptions {
    public static final AmountOption PRICE = SiteOptions.price(
            Option.named(
                    "protection-cost",
                    "VALUE",
                    "The price of protection; inf where there can be none. Default: column protection_cost, else 1."),
            Section.VARIANTS,
            "Price to protect:",
            new AmountKind("price of protection", Double.POSITIVE_INFINITY, "protection_cost", 1));

    /** No budget, or one. */
    public static final Option<double[]> PROTECT = Option.named(
                    "protect",
                    "Q",
                    "A budget to protect with first, so that the worst attack, or the expected scenario, is mildest.")
            .row(Row.text(Section.PROTECTION, "Protect:").hint("nothing"))
            .summary("--protect Q", "first protect for Q, against attack or scenario")
            .enabling(PRICE)
            .parsedBy(text ->
                    text.isBlank() ? new double[0] : new double[] {Numbers.amount(text, "budget for protection")});

    public static final Role ROLE = new Role("protected", Style.PROTECTED);

    public static final ResultColumn COLUMN = new ResultColumn(
                    140, "protected", Boolean.class, ResultColumn.Place.SITES)
            .marking(ROLE)
            .withCommonName();

    private ProtectionOptions() {}

    public static boolean areAskedIn(Question question) {
        return question.applies(PRICE);
    }

    /** By site. A forced site cannot be protected. Call it under the graph's lock. */
    public static double[] readPrices(GraphSites sites, Question question) {
        double[] prices = sites.readSitePrices(question.get(PRICE), "Price of protection");
        Arrays.setAll(prices, site -> sites.forced.has(site) ? Double.POSITIVE_INFINITY : prices[site]);
        return prices;
    }
}
