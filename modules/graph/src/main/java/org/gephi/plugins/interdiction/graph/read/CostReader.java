package org.gephi.plugins.interdiction.graph.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.question.Input;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Question;

/** Fills a scenario's costs from the columns and numbers that a question names. */
final class CostReader {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Where each input came from, by its name. */
    final Map<String, String> origins = new LinkedHashMap<>();

    /** By site; empty unless there is a protection. */
    final double[] protectionPrices;

    final List<String> notes = new ArrayList<>();

    private final Question question;
    private final Measure measure;
    private final Cells sites;
    private final Scenario scenario;

    CostReader(Question question, Cells edges, Links links, Cells sites, Scenario scenario, boolean filtered) {
        this.question = question;
        this.sites = sites;
        this.scenario = scenario;
        measure = question.measure;
        BitSet exempt = new BitSet();
        IntStream.range(0, sites.size()).filter(scenario::isExempt).forEach(exempt::set);
        scenario.installed.or(sites.flags(question.existing));
        scenario.installed.andNot(exempt);
        BitSet forbidden = sites.flags(question.forbidden);
        BitSet notForSale = (BitSet) forbidden.clone();
        BitSet banned = SiteChoices.find(question.banned, sites, filtered, "--forbid");
        notForSale.or(banned);
        notForSale.or(exempt);
        notForSale.or(scenario.installed);

        double[] price = question.ranks ? new double[sites.size()] : readPrices(question.price, notForSale);
        Arrays.setAll(scenario.price, site -> notForSale.get(site) ? INF : price[site]);

        scenario.roundedCosts = measure.isRounded();
        BitSet back = links.back;
        double[] plain = read(edges, question.plain, back);
        question.reverse.ifPresent(input -> {
            BitSet forward = (BitSet) back.clone();
            forward.flip(0, plain.length);
            double[] reverse = read(edges, input, forward);
            back.stream().forEach(edge -> plain[edge] = reverse[edge]);
        });
        Arrays.setAll(scenario.cost, edge -> measure.toCost(plain[edge]));

        // A sensor that is there already acts on its twin too, so twins are paired before its effect is read.
        BitSet flagged = (BitSet) scenario.installed.clone();
        links.pairIn(scenario);
        if (question.bothWays) {
            scenario.pairOppositeEdges();
        }
        BitSet neverGuarded = (BitSet) notForSale.clone();
        neverGuarded.andNot(scenario.installed);
        readGuarded(question.sites.<IntToDoubleFunction>pick(node -> measure.free, edge -> plain[edge]), neverGuarded);
        protectionPrices =
                question.protects.isEmpty() ? new double[0] : readPrices(question.protectionPrice, notForSale);
        noteFlags("Sensors already there", question.existing, flagged);
        noteFlags("Cannot be interdicted", question.forbidden, forbidden);
        if (!banned.isEmpty()) {
            origins.put("Forbidden by choice", sites.list(banned, row -> ""));
        }
    }

    private void readGuarded(IntToDoubleFunction plain, BitSet unused) {
        double[] interdicted = read(sites, question.interdicted, unused);

        BitSet helpful = new BitSet();
        for (int site = 0; site < interdicted.length; site++) {
            double without = plain.applyAsDouble(site);
            // An impassable edge stays so, whatever its other cells say.
            interdicted[site] = unused.get(site) || without == measure.closed
                    ? without
                    : question.effect.total(without, interdicted[site]);
            helpful.set(site, measure.isMilder(interdicted[site], without));
            // Rounding must not make a sensor help.
            scenario.interdicted[site] =
                    Math.max(measure.toCost(interdicted[site]), measure.isRounded() ? scenario.plain(site) : 0);
        }
        if (!helpful.isEmpty()) {
            throw question.effect.helpsOn(
                    sites.list(
                            helpful,
                            site -> Decimals.format(interdicted[site]) + " with a sensor and "
                                    + Decimals.format(plain.applyAsDouble(site)) + " without"),
                    measure);
        }
    }

    /** A rounded price is only ever a little low, so it leaves the costs exact. */
    private double[] readPrices(Input input, BitSet unused) {
        boolean rounded = scenario.roundedCosts;
        double[] prices = read(sites, input, unused);
        scenario.roundedCosts = rounded;
        return prices;
    }

    private double[] read(Cells cells, Input input, BitSet unused) {
        Amounts amounts = Amounts.read(cells, input, unused);
        origins.put(input.label, input.phrase.replace("%s", amounts.origin));
        scenario.roundedCosts |= amounts.rounded;
        if (amounts.unweighted > 0) {
            notes.add("The file gives no weight for " + Names.count(amounts.unweighted, "edge") + ", so the "
                    + input.kind.name + " is 1 there, as in Gephi. A value for empty cells would take its place.");
        }
        return amounts.values;
    }

    private void noteFlags(String name, String column, BitSet rows) {
        if (!column.isBlank()) {
            origins.put(
                    name,
                    Names.count(rows.cardinality(), sites.columns().noun()) + ", by the "
                            + sites.describe(sites.flagColumn(column)));
        }
    }
}
