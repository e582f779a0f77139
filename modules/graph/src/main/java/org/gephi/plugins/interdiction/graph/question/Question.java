package org.gephi.plugins.interdiction.graph.question;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;

/** A form, parsed and checked as far as that needs no graph. Nothing else reads a form's meaning. */
public final class Question {
    private static final int MAX_CURVE_POINTS = 1000;
    private static final int MAX_THREADS = 1024;
    private static final Input.Kind PRICE =
            new Input.Kind("sensor's price", "--interdiction-cost", Double.POSITIVE_INFINITY, Columns.PRICE, 1);

    private static final Input.Kind PROTECTION_PRICE = new Input.Kind(
            "price of protection", "--protection-cost", Double.POSITIVE_INFINITY, Columns.PROTECTION_PRICE, 1);

    public final Ends sources;
    public final Ends sinks;
    /** Empty for one invader, and for a flow. */
    public final Optional<Trips> trips;

    public final Measure measure;
    public final Sites sites;
    public final Effect effect;
    public final Input price;
    public final Input plain;
    public final Input interdicted;

    /** Columns of true and false; blank for none. */
    public final String existing;

    public final String forbidden;
    public final String noThrough;

    public final boolean bothWays;
    public final boolean undirected;
    public final boolean mergeDuplicates;

    /** Blank for none. */
    public final String directionColumn;

    /** Like {@link #plain}, for the way from an edge's target to its source. */
    public final Optional<Input> reverse;

    /** Ids of sites. */
    public final List<String> forced;

    public final List<String> banned;

    /** Columns of names; blank for the usual ones. */
    /** The node column that typed names and a trip file go by; blank for ids, or else labels. */
    public final String nodeKey;

    public final boolean namesAreTyped;
    public final String nodeLabel;

    public final String edgeLabel;

    /** Whether each site is to be valued alone. Prices and the goal then play no part. */
    public final boolean ranks;

    /** In the user's terms. For a curve, its largest budget. */
    public final Goal goal;

    /** Empty unless a curve is asked for. */
    public final List<Double> budgets;

    /** The budgets for protection: none, one, or those of a curve. */
    public final List<Double> protects;

    public final boolean isProtectionCurve;
    public final Input protectionPrice;

    public final boolean essential;
    public final Method method;
    public final double timeLimit;
    public final int threads;
    public final boolean wholeGraph;
    public final boolean highlight;
    public final boolean pullTogether;

    /** @throws InputException if anything is wrong with the form */
    public Question(Settings form) {
        boolean flows = form.who == Settings.Who.FLOW;
        InputException.require(
                !flows || !form.probabilities,
                "A flow has capacities, and no probabilities. Give one kind or the other.");
        sources = new Ends("source", flows ? "the flow starts" : "the invader starts", form.sources, form.sourcesWhere);
        sinks = new Ends("sink", flows ? "the flow ends" : "the invader wants to go", form.sinks, form.sinksWhere);
        trips = form.who.hasEnds() ? Optional.empty() : Optional.of(new Trips(form));
        InputException.require(
                trips.isPresent() || (form.strandedCost + form.sample).isBlank(),
                "A sample, and a cost for stranded trips, are for many trips. Give trips or all pairs,"
                        + " or leave them out.");
        ranks = form.question == Settings.Find.RANKING;
        measure = Measure.of(form);
        sites = form.sensorsOnNodes ? Sites.NODES : Sites.EDGES;
        budgets = form.question == Settings.Find.CURVE ? range(form.budgets) : List.of();
        goal = goalOf(form);
        timeLimit = Input.number(form.timeLimit, "time limit");
        InputException.require(timeLimit > 0, "The time limit must be more than 0 seconds.");
        threads = form.threads.isBlank()
                ? Runtime.getRuntime().availableProcessors()
                : Input.whole(form.threads, "number of threads", 1, MAX_THREADS);
        method = form.method;
        essential = form.essential;
        InputException.require(
                !ranks || (!essential && method == Method.AUTO),
                "A ranking tries each site alone, so it has no method and no essential sensors. Leave those out.");
        InputException.require(
                method.isExact() || !goal.isTarget(),
                "The greedy rule spends a budget and cannot aim at a target. Choose another method.");
        InputException.require(
                method.isExact() || !essential,
                "Essential sensors are those in every optimal plan, which the greedy rule cannot tell."
                        + " Choose another method.");
        isProtectionCurve = form.question == Settings.Find.PROTECTION_CURVE;
        protects = isProtectionCurve
                ? range(form.protects)
                : form.protect.isBlank() ? List.of() : List.of(Input.number(form.protect, "budget for protection"));
        protectionPrice = new Input(PROTECTION_PRICE, form.protectionPrice, "Price of protection", "%s");
        InputException.require(
                protects.isEmpty() || !(ranks || goal.isTarget()),
                "Protection is against an attacker with a budget. Give a budget, or leave the protection out.");
        InputException.require(
                protects.isEmpty() || method.isExact(),
                "Protection needs the worst attack, which the greedy rule cannot tell. Choose another method.");
        effect = form.effect;
        price = new Input(PRICE, form.price, "Sensor's price (c)", "%s");
        plain = measure.plain(form.plain);
        interdicted = effect.input(measure, sites, form.interdicted);
        existing = form.existing;
        forbidden = form.forbidden;
        noThrough = form.noThrough;
        bothWays = form.bothWays;
        undirected = form.undirected;
        mergeDuplicates = form.mergeDuplicates;
        directionColumn = form.directionColumn;
        reverse = reverseOf(form);
        forced = List.copyOf(form.forced);
        banned = List.copyOf(form.banned);
        InputException.require(
                !ranks || forced.isEmpty(), "A ranking tries each site alone. Leave out the forced sensors.");
        namesAreTyped = form.namesAreTyped;
        nodeKey = form.nodeKeyInUse();
        nodeLabel = form.nodeLabel;
        edgeLabel = form.edgeLabel;
        wholeGraph = form.wholeGraph;
        highlight = form.highlight;
        pullTogether = form.pullTogether;
    }

    private Optional<Input> reverseOf(Settings form) {
        InputException.require(
                !form.undirected || (form.directionColumn + form.reverseCost).isBlank(),
                "Say in one way how the edges run: all undirected, or by columns of directions and reverse costs.");
        Settings.Value column = new Settings.Value();
        column.text = form.reverseCost;
        return Optional.of(new Input(measure.plain, column, "The way back", "%s"))
                .filter(input -> !input.text.isEmpty());
    }

    public boolean isCurve() {
        return isProtectionCurve || !budgets.isEmpty();
    }

    private Goal goalOf(Settings form) {
        if (form.question != Settings.Find.TARGET) {
            return Goal.budget(
                    ranks ? 0 : budgets.isEmpty() ? Input.number(form.budget, "budget") : Collections.max(budgets));
        }
        double target = Input.number(form.target, "target");
        InputException.require(
                trips.isPresent() || target <= measure.plain.highest || Double.isInfinite(target),
                "With probabilities, the target is the highest chance of passing unseen that you accept: from 0 to 1.");
        return Goal.target(Double.isInfinite(target) ? measure.closed : target);
    }

    private static List<Double> range(String text) {
        String[] parts = text.split(":", -1);
        InputException.require(
                parts.length == 3, "Give the budgets as FROM:TO:STEP, such as 10:100:10, not \"" + text + "\".");
        double from = Input.number(parts[0], "first budget");
        double to = Input.number(parts[1], "last budget");
        double step = Input.number(parts[2], "step between budgets");
        InputException.require(
                from <= to && Double.isFinite(to), "The last budget must be finite, and at least the first.");
        InputException.require(
                step > 0 && Double.isFinite(step), "The step between budgets must be finite, and more than 0.");
        InputException.require(
                (to - from) / step < MAX_CURVE_POINTS,
                "A curve has at most " + MAX_CURVE_POINTS + " budgets. Take a larger step.");
        return IntStream.range(0, MAX_CURVE_POINTS)
                .mapToObj(i -> Decimals.add(from, Decimals.multiply(step, i)))
                .filter(budget -> budget <= to)
                .distinct()
                .collect(Collectors.toUnmodifiableList());
    }
}
