package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/**
 * Sensors that the user insists on. The game has them free of charge and the budget is less by their price, so every
 * search solves the rest as it is; they are then put back into its solutions.
 */
public final class Commitment {
    private final BitSet sites;
    private final double price;

    private Commitment(BitSet sites, double price) {
        this.sites = sites;
        this.price = price;
    }

    /** Takes the sites' prices out of a scenario that has not yet been made a game. */
    public static Commitment payFor(BitSet wanted, Scenario scenario) {
        BitSet sites = new BitSet();
        wanted.stream().map(scenario::site).forEach(sites::set);
        double price = sites.stream().mapToDouble(site -> scenario.price[site]).reduce(0, Decimals::add);
        scenario.withTwins(sites.stream().toArray()).forEach(site -> scenario.price[site] = 0);
        return new Commitment(sites, price);
    }

    public boolean isEmpty() {
        return sites.isEmpty();
    }

    public boolean has(int site) {
        return sites.get(site);
    }

    public double price() {
        return price;
    }

    /** What is left of a budget. */
    public double rest(double budget) {
        return Decimals.add(budget, -price);
    }

    public Goal rest(Goal goal) {
        return goal.isTarget() ? goal : Goal.budget(rest(goal.amount()));
    }

    public <E extends Evidence> CurvePoint<E> complete(Game<E> game, CurvePoint<E> point) {
        return new CurvePoint<>(complete(game, point.solution), point.greedy, point.greedyPlan, point.seconds);
    }

    /** With all the sensors, without any that they leave idle, and at the full price. */
    public <E extends Evidence> Solution<E> complete(Game<E> game, Solution<E> rest) {
        if (isEmpty()) {
            return rest;
        }
        int[] all = IntStream.concat(Arrays.stream(rest.plan()), sites.stream())
                .distinct()
                .sorted()
                .toArray();
        Map<Integer, Boolean> essential = new HashMap<>();
        rest.sensors().forEach(sensor -> sensor.essential().ifPresent(yes -> essential.put(sensor.site(), yes)));
        sites.stream().forEach(site -> essential.put(site, true));
        List<Sensor> sensors = Trimmer.trim(game, all, Double.POSITIVE_INFINITY, () -> false, sites::get).stream()
                .map(sensor -> new Sensor(sensor.site(), sensor.valueIfFailed(), essential.get(sensor.site())))
                .collect(Collectors.toList());
        int[] plan = sensors.stream().mapToInt(Sensor::site).toArray();
        double spent = Arrays.stream(plan)
                .filter(site -> !has(site))
                .mapToDouble(game::price)
                .reduce(price, Decimals::add);
        boolean target = rest.goal().isTarget();
        Solution<E> whole = new Solution<>(
                target ? rest.goal() : Goal.budget(Decimals.add(rest.goal().amount(), price)),
                rest.outcome(),
                sensors,
                spent,
                target ? Decimals.add(rest.bound(), price) : rest.bound(),
                game.evidence(plan));
        return rest.defence()
                .map(defence -> whole.against(defence, whole.outcome(), whole.bound()))
                .orElse(whole);
    }
}
