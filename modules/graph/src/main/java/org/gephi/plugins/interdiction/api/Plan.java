package org.gephi.plugins.interdiction.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.analysis.plan.InterdictedElements;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionResult;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.StrandedWeight;
import org.gephi.plugins.interdiction.graph.demand.EachTrip;
import org.gephi.plugins.interdiction.graph.games.flow.Bottleneck;
import org.gephi.plugins.interdiction.graph.games.route.InvaderPath;
import org.gephi.plugins.interdiction.graph.games.supply.UnmetDemand;
import org.jspecify.annotations.Nullable;

/** A checked answer. Its figures mean what the keys of the same names do in the command line's JSON. */
public final class Plan {
    private final Solved solved;
    private final Answer answer;
    private final Figures figures;

    Plan(Solved solved) {
        this.solved = solved;
        answer = solved.answer;
        figures = answer.part(Figures.class).orElseThrow();
    }

    /** Whether it is proved that no plan does better. False if the run was stopped first. */
    public boolean isOptimal() {
        return figures.outcome == Outcome.OPTIMAL;
    }

    /** False if no budget reaches the target; the plan then reaches as much as can be. */
    public boolean isFeasible() {
        return figures.outcome != Outcome.INFEASIBLE;
    }

    /**
     * The invader's cheapest cost under the plan, infinite if the sink is cut off; or the best chance of passing
     * unseen. For many trips, their total; for a flow, its maximum.
     */
    public double value() {
        return figures.value.amount;
    }

    /** For many trips and for access: the weight of those that the plan leaves without a route. */
    public double stranded() {
        return answer.part(StrandedWeight.class).map(trips -> trips.weight).orElse(0.0);
    }

    /** For supply and demand: what goes unmet under the plan. */
    public double unmet() {
        return answer.part(UnmetDemand.class).map(unmet -> unmet.amount).orElse(0.0);
    }

    /** The edges or nodes to protect, if that was asked. */
    public List<Element> protectedSites() {
        return protection().map(result -> result.elements).orElse(List.of());
    }

    /** The worst case with no protection. */
    public double valueUnprotected() {
        return protection().map(result -> result.unprotected.amount).orElse(value());
    }

    /** What the protection is proved to hold the worst case to; empty if there is none, or no proof. */
    public OptionalDouble guarantee() {
        return protection().stream()
                .mapToDouble(result -> result.guarantee.amount)
                .filter(amount -> !Double.isNaN(amount))
                .findAny();
    }

    /** For a flow: a minimum cut under the plan. */
    public List<Element> bottleneck() {
        return answer.part(Bottleneck.class).map(cut -> cut.elements).orElse(List.of());
    }

    private Optional<ProtectionResult> protection() {
        return answer.part(ProtectionResult.class);
    }

    /** The value with nothing interdicted. */
    public double baseline() {
        return answer.baseline;
    }

    /** The price of the plan. */
    public double spent() {
        return figures.spent;
    }

    /** The proved limit on the value, or on the price for a target. */
    public OptionalDouble bound() {
        return Double.isNaN(figures.bound.amount) ? OptionalDouble.empty() : OptionalDouble.of(figures.bound.amount);
    }

    /** The edges or nodes that the plan interdicts. */
    public List<Element> interdicted() {
        return answer.part(InterdictedElements.class).orElseThrow().elements;
    }

    /** The names of the groups that the plan interdicts. */
    public List<String> groups() {
        return answer.part(InterdictedElements.class).orElseThrow().groups;
    }

    /** The invader's reply, in order of travel. Empty for many trips. */
    public List<Edge> path() {
        return answer.part(InvaderPath.class).map(path -> path.edges).orElse(List.of());
    }

    /** Signs that the network is not the one that is meant, such as a node that is spelt in two ways. */
    public List<String> warnings() {
        return solved.study.adapter.findings.stream()
                .map(finding -> finding.text)
                .collect(Collectors.toList());
    }

    /**
     * Writes the result columns and highlights the result.
     *
     * @throws IllegalStateException if the graph has been edited since it was read
     */
    public void applyToGraph() {
        solved.applyToGraph(true);
    }

    /** For many trips: hands over each of them, with its cost before and after. */
    public void forEachTrip(Consumer<TripResult> action) {
        answer.part(EachTrip.class)
                .ifPresent(trips -> trips.forEach((source, target, weight, before, after) ->
                        action.accept(new TripResult(source, target, weight, before, after))));
    }

    /** All that the command line's JSON has, by its keys: numbers, truths, texts, and lists and maps of those. */
    public Map<String, @Nullable Object> facts() {
        return answer.facts;
    }

    /**
     * Writes files as the command line's {@code -o} does. For one that holds the graph, the result columns are first
     * written into it.
     */
    public void write(Path... files) throws IOException {
        solved.write(files);
    }

    /** The answer in a sentence. */
    @Override
    public String toString() {
        return answer.headline;
    }
}
