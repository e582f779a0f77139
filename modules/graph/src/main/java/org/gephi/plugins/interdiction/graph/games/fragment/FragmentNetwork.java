package org.gephi.plugins.interdiction.graph.games.fragment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.gephi.plugins.interdiction.core.model.OppositeEdges;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.option.Amount;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.Amounts;
import org.gephi.plugins.interdiction.graph.read.EdgeCosts;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.RunOptions;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;

/** What fragmentation reads of a graph. */
final class FragmentNetwork {
    final GraphSites sites;
    final Question question;
    final Amounts weights;
    /** Only if a cost was asked for. A Weight is mostly a strength, so no column is taken by default. */
    final Optional<Amounts> lengths;

    final Unit lengthUnit;
    /** Empty where every node counts as one. */
    final Optional<String> weightName;

    FragmentNetwork(GraphReader reader) {
        question = reader.question;
        Snapshot snapshot = new Snapshot(reader);
        sites = new GraphSites(snapshot);
        Amount weight = question.get(NetworkOptions.NODE_WEIGHT);
        weights = Amounts.read(reader.nodeCells, weight, new BitSet());
        weightName = Optional.of(weight)
                .filter(any -> question.changes(weight.option))
                .map(any -> Amounts.columnOf(reader.nodeCells.columns(), weight)
                        .map(Columns::titleOf)
                        .orElse("weight"));
        weightName.ifPresent(name -> reader.inputs.put("Weight of a node", weights.origin));
        Amount cost = question.get(CostMeasure.COST);
        Optional<EdgeCosts> costs = question.changes(CostMeasure.COST) || question.changes(EdgeCosts.SPEED)
                ? Optional.of(new EdgeCosts(snapshot, cost, new BitSet()))
                : Optional.empty();
        lengths = costs.map(own -> own.amounts);
        lengths.ifPresent(own -> reader.inputs.put("Length of an edge", own.origin));
        lengthUnit = lengths.filter(own -> Arrays.stream(own.values).anyMatch(length -> length != 1))
                .map(own -> costs.flatMap(given -> given.title).map(Unit::of).orElse(Unit.NONE))
                .orElse(Unit.STEPS);
        Stream.concat(Stream.of(weights), lengths.stream())
                .flatMap(own -> own.note().stream())
                .forEach(reader.notes::add);
        InputException.require(
                Double.isFinite(Math.pow(2 * Arrays.stream(weights.values).sum(), 2)),
                "The nodes' weights are too large to multiply. Divide them all by one number.");
    }

    FragmentProblem problem(Sites model) {
        Topology topology = sites.snapshot.topology;
        return new FragmentProblem(
                topology,
                model,
                new FragmentProblem.Quantities(weights.values, weights.rounded),
                lengths.map(own -> new FragmentProblem.Quantities(own.values, own.rounded))
                        .orElseGet(() -> FragmentProblem.Quantities.ones(topology.edgeCount())),
                question.get(RunOptions.SEED),
                question.get(RunOptions.THREADS));
    }

    /** As in "34 nodes" or "1,200 by population". */
    String size(double weight) {
        return weightName
                .map(name -> Wording.rounded(weight) + " by " + name)
                .orElseGet(() -> Names.count((long) weight, "node"));
    }

    /** What follows a count of pairs. */
    String byWeight() {
        return weightName.map(name -> " by " + name).orElse("");
    }

    /** Says so if some edge has a direction. */
    Optional<String> noteOnDirections() {
        Topology topology = sites.snapshot.topology;
        boolean hasTwins = !sites.kind.isNodes()
                && !question.get(SiteOptions.BOTH_WAYS)
                && !OppositeEdges.find(topology, edge -> true, edge -> 0).isEmpty();
        return Optional.of("Directions are ignored: an edge joins its two ends either way."
                        + (hasTwins
                                ? " Two opposite edges count as two, unless you make them one road (--both-ways)."
                                : ""))
                .filter(any -> !IntStream.range(0, topology.edgeCount()).allMatch(topology::isUndirected));
    }
}
