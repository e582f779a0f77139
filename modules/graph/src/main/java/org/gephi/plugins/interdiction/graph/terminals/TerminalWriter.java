package org.gephi.plugins.interdiction.graph.terminals;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.algorithms.Components;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.HarmShades;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.weighted.Measure;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;

/** What is said and shown of the sources and the sinks. */
public final class TerminalWriter {

    private static final int NAMED = 3;

    private final WeightedNetwork network;
    private final Snapshot snapshot;
    private final Terminals ends;

    public TerminalWriter(WeightedNetwork network, Terminals ends) {
        this.network = network;
        this.ends = ends;
        snapshot = network.snapshot;
    }

    /** As in "from A to B". */
    public String fromTo() {
        return "from " + describe(ends.sources()) + " to " + describe(ends.sinks());
    }

    private String describe(BitSet some) {
        String first = some.stream().limit(NAMED).mapToObj(snapshot::place).collect(Collectors.joining(" or "));
        return some.cardinality() <= NAMED
                ? first
                : "any of " + Names.count(some.cardinality(), "node") + " (such as " + first + ")";
    }

    /** For a plan that parts the sources from the sinks: shades the smaller side. */
    public void addCutOff(Answer.Draft draft, BitSet interdicted) {
        BitSet near = network.reach(network.topology.outgoing(), ends.sources(), interdicted);
        BitSet far = network.reach(network.topology.incoming(), ends.sinks(), interdicted);
        boolean isNear = near.cardinality() < far.cardinality();
        HarmShades.cutOff(
                draft,
                network.topology,
                isNear ? near : far,
                isNear ? "all that the start still reaches" : "cut off with the destination");
    }

    public void warnIfTrivial(int[] plan, Answer.Draft draft) {
        TrivialCutWarning.note(network.sites, ends, plan, network.sites.interdictedBy(plan))
                .ifPresent(draft.notes::add);
    }

    /** After the other roles, which the ends' own replace. */
    public void markEnds(Answer.Draft draft) {
        ends.sources().stream().forEach(node -> draft.nodes.roles.put(node, TerminalOptions.SOURCES.role));
        ends.sinks().stream().forEach(node -> draft.nodes.roles.put(node, TerminalOptions.SINKS.role));
        draft.legend.putAll(Map.of(TerminalOptions.SOURCES.role, "start", TerminalOptions.SINKS.role, "destination"));
    }

    /**
     * Says why nothing gets from the sources to the sinks. It asks whether the directions are the cause only once the
     * pieces are not.
     */
    public InputException explainNoRoute(String fact, List<Finding> findings, BooleanSupplier isDirection) {
        Measure measure = network.measure;
        Components pieces = network.topology.components(edge -> true);
        double closed = measure.toCost(measure.closed);
        String clues = findings.stream().map(finding -> " " + finding.text).collect(Collectors.joining());
        if (!pieces.join(ends.sources(), ends.sinks())) {
            int source = ends.sources().nextSetBit(0);
            int sink = ends.sinks().nextSetBit(0);
            return new InputException(fact + " The graph has " + Names.count(pieces.count(), "piece") + ": "
                    + snapshot.name(source) + " is in one of " + Names.count(pieces.sizeAround(source), "node")
                    + ", and " + snapshot.name(sink) + " in another of " + Names.count(pieces.sizeAround(sink), "node")
                    + ". "
                    + (snapshot.reader.isFiltered() ? "Stop the filter, or choose" : "Choose") + " nodes in one piece."
                    + clues);
        } else if (!network.topology
                .components(edge -> network.weights.plain(edge) != closed)
                .join(ends.sources(), ends.sinks())) {
            return new InputException(fact + " Every way has an edge that lets nothing pass, since its "
                    + measure.plain.kind.name + " is " + Decimals.format(measure.closed)
                    + ". Choose nodes that passable edges connect." + clues);
        } else if (!isDirection.getAsBoolean()) {
            return new InputException(
                    fact
                            + " Every way passes through a node that no route may pass through. Allow that, or"
                            + " choose other ends."
                            + clues,
                    WeightedOptions.NO_THROUGH.flag());
        }
        String option = findings.stream()
                .flatMap(finding -> finding.fix.stream())
                .filter(fix -> fix.sets(NetworkOptions.DIRECTION_COLUMN)
                        || (fix.sets(NetworkOptions.REVERSE_COST) && !fix.sets(measure.plain)))
                .map(Finding.Fix::arguments)
                .findFirst()
                .orElse(NetworkOptions.UNDIRECTED.flag());
        return new InputException(
                fact
                        + " There is one only against the direction of the edges: swap the source and the sink, or"
                        + " let edges run both ways."
                        + clues,
                option);
    }
}
