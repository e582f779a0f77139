package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gephi.graph.api.Column;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Measure;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.settings.Settings;

/** Fills a scenario's costs from the columns and numbers in the settings. */
final class CostReader {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Settings settings;
    private final Cells edges;
    private final Cells sites;
    private final Scenario scenario;
    private final Measure measure;
    private final Map<String, String> origins = new LinkedHashMap<>();

    CostReader(Settings settings, Cells edges, Cells sites, Scenario scenario) {
        this.settings = settings;
        this.edges = edges;
        this.sites = sites;
        this.scenario = scenario;
        measure = settings.probabilities ? Measure.PROBABILITY : Measure.COST;
        fill();
    }

    /** Where each input came from, by its name. */
    Map<String, String> origins() {
        return origins;
    }

    boolean reads(Column column) {
        return edges.uses(column) || sites.uses(column);
    }

    private void fill() {
        BitSet exempt = new BitSet();
        if (scenario.onNodes()) {
            exempt.or(scenario.sources);
            exempt.or(scenario.sinks);
        }
        scenario.installed.or(sites.flags(settings.existing));
        scenario.installed.andNot(exempt);
        BitSet forbidden = sites.flags(settings.forbidden);
        BitSet notForSale = (BitSet) forbidden.clone();
        notForSale.or(exempt);
        notForSale.or(scenario.installed);
        BitSet neverGuarded = (BitSet) notForSale.clone();
        neverGuarded.andNot(scenario.installed);

        Amounts.Kind priceKind = new Amounts.Kind("sensor's price", "--interdiction-cost", INF);
        double[] price = use(
                "Sensor's price (c)",
                "",
                Amounts.readOrDefault(sites, settings.price, priceKind, notForSale, Columns.PRICE, 1));
        // A rounded price is only ever a little low, so only costs count here.
        scenario.roundedCosts = settings.probabilities;
        double[] plain = readPlain();
        double[] guarded = readGuarded(plain, neverGuarded);
        Arrays.setAll(scenario.cost, edge -> measure.toCost(plain[edge]));
        Arrays.setAll(scenario.price, site -> notForSale.get(site) ? INF : price[site]);
        Arrays.setAll(
                scenario.guarded,
                site -> Math.max(measure.toCost(guarded[site]), scenario.onNodes() ? 0 : scenario.cost[site]));
        noteFlags("Sensors already there", settings.existing, scenario.installed);
        noteFlags("Cannot be interdicted", settings.forbidden, forbidden);
    }

    private double[] readPlain() {
        if (settings.probabilities) {
            Amounts.Kind kind = new Amounts.Kind("chance of crossing unseen", "--pass-probability", 1);
            return use(
                    "Chance of crossing unseen",
                    "",
                    Amounts.readOrDefault(edges, settings.plain, kind, new BitSet(), Columns.PASS, 1));
        }
        Amounts.Kind kind = new Amounts.Kind("invader's cost", "--invader-cost", INF);
        return use(
                "Invader's cost (g)",
                "",
                Amounts.readOrDefault(edges, settings.plain, kind, new BitSet(), Columns.PLAIN, 1));
    }

    private double[] readGuarded(double[] plain, BitSet unused) {
        double[] given = readEffect(unused);
        double[] guarded = new double[given.length];
        BitSet helpful = new BitSet();
        for (int site = 0; site < given.length; site++) {
            double without = scenario.onNodes() ? measure.fromCost(0) : plain[site];
            guarded[site] = unused.get(site) ? without : combine(without, given[site]);
            helpful.set(site, settings.probabilities ? guarded[site] > without : guarded[site] < without);
        }
        if (!helpful.isEmpty()) {
            String where = sites.list(
                    helpful,
                    site -> Decimals.format(guarded[site]) + " with a sensor and "
                            + Decimals.format(scenario.onNodes() ? 1 : plain[site]) + " without");
            if (settings.effect == Settings.Effect.FACTOR) {
                throw new InputException(
                        "A sensor would help the invader on " + where + ". The factor must be at least 1.");
            } else if (settings.probabilities) {
                throw new InputException("A sensor would raise the chance of passing unseen on " + where
                        + ". Is that the chance of being detected? Give 1 minus it.");
            }
            throw new InputException(
                    "The cost with a sensor is less than the cost without on " + where
                            + ". Does the column hold the extra delay? Then give it as a delay.",
                    "--delay");
        }
        return guarded;
    }

    private double[] readEffect(BitSet unused) {
        String name = settings.probabilities ? "Chance with a sensor" : "Cost with a sensor (d)";
        double closed = measure.fromCost(INF);
        double highest = settings.probabilities ? 1 : INF;
        switch (settings.effect) {
            case CLOSES:
                return use(name, "", Amounts.constant(sites, closed, " (a sensor closes it)"));
            case DELAY:
                return use(
                        name,
                        scenario.onNodes() ? "a delay of " : "g + ",
                        Amounts.read(sites, settings.guarded, new Amounts.Kind("delay", "--delay", INF), unused));
            case FACTOR:
                return use(
                        name,
                        settings.probabilities ? "the chance without × " : "g × ",
                        Amounts.read(sites, settings.guarded, new Amounts.Kind("factor", "--factor", highest), unused));
            default:
                Amounts.Kind kind = settings.probabilities
                        ? new Amounts.Kind("chance of passing a sensor unseen", "--interdicted-pass-probability", 1)
                        : new Amounts.Kind("cost with a sensor", "--interdicted-cost", INF);
                return use(
                        name,
                        "",
                        Amounts.readOrDefault(
                                sites,
                                settings.guarded,
                                kind,
                                unused,
                                settings.probabilities ? Columns.GUARDED_PASS : Columns.GUARDED,
                                closed));
        }
    }

    private double combine(double without, double given) {
        if (without == measure.fromCost(INF)) {
            // An impassable edge stays so, whatever its other cells say.
            return without;
        } else if (settings.effect == Settings.Effect.DELAY) {
            return Decimals.add(without, given);
        } else if (settings.effect == Settings.Effect.FACTOR) {
            return Double.isInfinite(given) ? INF : Decimals.multiply(without, given);
        }
        return given;
    }

    private double[] use(String name, String prefix, Amounts amounts) {
        origins.put(name, prefix + amounts.origin);
        scenario.roundedCosts |= amounts.rounded;

        return amounts.values;
    }

    private void noteFlags(String name, String column, BitSet rows) {
        if (!column.isBlank()) {
            origins.put(
                    name,
                    Names.count(rows.cardinality(), sites.columns().noun()) + ", by the "
                            + sites.describe(sites.columns().get(column)));
        }
    }
}
