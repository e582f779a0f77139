package org.gephi.plugins.interdiction.core.game;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.mip.LinearModel;
import org.gephi.plugins.interdiction.core.mip.MipTrust;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/**
 * A game's textbook programme. The game writes the operator's dual; the sites' binary variables and the goal are added
 * here. For a target, the budget row and the objective swap their roles.
 */
public final class Programme {
    private final Goal goal;
    private final boolean inUnits;
    private final IntToDoubleFunction price;
    private final LinearModel model;
    private final int[] variableOfSite;

    /** By variable: the site of a binary one; else its node, or -1. */
    private final IntList subjects = new IntList();

    private final Map<Integer, Double> value = new LinkedHashMap<>();
    private final Map<Integer, Double> spending = new LinkedHashMap<>();
    private double infinity;

    /** Writes the operator's part of a programme. */
    @FunctionalInterface
    public interface Formulation {
        void writeTo(Programme programme);
    }

    private Programme(Game<?> game, Goal goal, boolean inUnits, IntToDoubleFunction price, double infinity) {
        this.goal = goal;
        this.inUnits = inUnits;
        this.price = price;
        this.infinity = infinity;
        model = new LinearModel(!goal.isTarget());
        variableOfSite = new int[game.siteCount()];
        Arrays.fill(variableOfSite, -1);
        game.formulation().orElseThrow().writeTo(this);
        if (goal.isTarget()) {
            addSum(value, -1, Double.isFinite(goal.amount()) ? goal.amount() : this.infinity);
        } else if (!spending.isEmpty() && Double.isFinite(goal.amount())) {
            addSum(spending, 1, goal.amount());
        }
    }

    /** In the user's numbers, for another solver. */
    public static Programme forExport(Game<?> game, Goal goal) {
        IntToDoubleFunction price =
                site -> goal.isTarget() || game.price(site) <= goal.amount() ? game.price(site) : Double.NaN;
        return new Programme(game, goal, false, price, Double.NaN);
    }

    /** In whole units, which {@link MipTrust} requires. */
    public static Programme inUnits(Bounds bounds) {
        FeasibilityTest test = bounds.next();
        Prices prices = bounds.prices();
        return new Programme(
                bounds.game(),
                bounds.minimisesPrice() ? Goal.target(test.target()) : Goal.budget((double) test.budget()),
                true,
                site -> prices.of(site) == PriceScale.NEVER ? Double.NaN : (double) prices.of(site),
                bounds.horizon());
    }

    private void addSum(Map<Integer, Double> terms, int sign, double limit) {
        model.addRow(
                terms.keySet().stream().mapToInt(variable -> variable).toArray(),
                terms.values().stream().mapToDouble(factor -> sign * factor).toArray(),
                sign * limit);
    }

    /** Adds "sum at most limit", without the terms whose variable is -1 or whose factor is 0. */
    public void addRow(int[] variables, double[] factors, double limit) {
        int[] used = IntStream.range(0, variables.length)
                .filter(i -> variables[i] >= 0 && factors[i] != 0)
                .toArray();
        model.addRow(
                Arrays.stream(used).map(i -> variables[i]).toArray(),
                Arrays.stream(used).mapToDouble(i -> factors[i]).toArray(),
                limit);
    }

    public LinearModel model() {
        return model;
    }

    /** A number of some scale's units, in the programme's numbers. */
    public double amount(double units, ValueScale scale) {
        return inUnits ? units : scale.toCost(units);
    }

    /** The same for a cost as it was given. */
    public double cost(double cost, ValueScale scale) {
        return inUnits ? scale.toUnits(cost) : cost;
    }

    /** Chooses the big M that replaces infinity, given an upper bound on all finite values. */
    public double infinityBeyond(double highest) {
        if (Double.isNaN(infinity)) {
            infinity =
                    Math.ceil(Math.max(highest, goal.isTarget() && Double.isFinite(goal.amount()) ? goal.amount() : 0))
                            + 1;
        }
        return infinity;
    }

    public double infinity() {
        return infinity;
    }

    /** Adds a continuous variable that belongs to a node, and counts so many times towards the value. */
    public int addVariable(int node, double upper, double weight) {
        int variable = model.addVariable(false, upper, goal.isTarget() ? 0 : weight);
        subjects.add(node);
        if (weight != 0) {
            value.put(variable, weight);
        }
        return variable;
    }

    /** A site's binary variable, or -1 if it cannot be bought. */
    public int variableOf(int site) {
        double own = price.applyAsDouble(site);
        if (variableOfSite[site] < 0 && Double.isFinite(own)) {
            variableOfSite[site] = model.addVariable(true, 1, goal.isTarget() ? own : 0);
            subjects.add(site);
            spending.put(variableOfSite[site], own);
        }
        return variableOfSite[site];
    }

    /** The site of a binary variable, or the node of another. */
    public int subjectOf(int variable) {
        return subjects.get(variable);
    }
}
