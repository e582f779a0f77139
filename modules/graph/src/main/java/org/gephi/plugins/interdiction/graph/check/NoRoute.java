package org.gephi.plugins.interdiction.graph.check;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.algorithms.Components;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.question.Invocation;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** Says why nothing gets from the sources to the sinks. */
public final class NoRoute {
    private NoRoute() {}

    /** It is asked whether the direction is the cause only once the pieces are not. */
    public static InputException explain(
            String fact, Question question, Snapshot snapshot, List<Finding> findings, BooleanSupplier isDirection) {
        Scenario scenario = snapshot.scenario();
        Components pieces = scenario.components(edge -> true);
        double closed = question.measure.toCost(question.measure.closed);
        String clues = findings.stream().map(finding -> " " + finding.text).collect(Collectors.joining());
        if (!pieces.join(scenario.sources, scenario.sinks)) {
            int source = scenario.sources.nextSetBit(0);
            int sink = scenario.sinks.nextSetBit(0);
            return new InputException(fact + " The graph has " + Names.count(pieces.count(), "piece") + ": "
                    + snapshot.name(source) + " is in one of " + Names.count(pieces.sizeAround(source), "node")
                    + ", and " + snapshot.name(sink) + " in another of " + Names.count(pieces.sizeAround(sink), "node")
                    + ". " + (snapshot.isFiltered() ? "Stop the filter, or choose" : "Choose") + " nodes in one piece."
                    + clues);
        } else if (!scenario.components(edge -> scenario.cost[edge] != closed).join(scenario.sources, scenario.sinks)) {
            return new InputException(fact + " Every way has an edge that lets nothing pass, since its "
                    + question.measure.plain.name + " is " + Decimals.format(question.measure.closed)
                    + ". Choose nodes that passable edges connect." + clues);
        } else if (!isDirection.getAsBoolean()) {
            return new InputException(
                    fact
                            + " Every way passes through a node that no route may pass through. Allow"
                            + " that, or choose other ends."
                            + clues,
                    "--no-through");
        }
        String option = findings.stream()
                .flatMap(finding -> finding.fix.stream())
                .map(fix -> Invocation.of(fix.change))
                .filter(words -> words.matches("--(direction|reverse).*"))
                .findFirst()
                .orElse("--undirected");
        return new InputException(
                fact
                        + " There is one only against the direction of the edges: swap the source and"
                        + " the sink, or let edges run both ways."
                        + clues,
                option);
    }
}
