package org.gephi.plugins.interdiction.cli.questions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Serves a drawn game's demand along Bellman and Ford's paths, in exact arithmetic. It uses no code of the product. */
final class ExactSupply {
    private final List<Arc> arcs = new ArrayList<>();
    private final DrawnGame game;
    private final int source;
    private final int sink;

    private static final class Arc {
        int from;
        int to;
        BigDecimal room;
        BigDecimal cost;
    }

    ExactSupply(DrawnGame game, Function<DrawnGame.Element, BigDecimal> capacity) {
        this.game = game;
        int nodes = game.nodes.size();
        source = 2 * nodes;
        sink = source + 1;
        for (int node = 0; node < nodes; node++) {
            add(source, node, game.nodes.get(node).offer, BigDecimal.ZERO);
            add(node, nodes + node, capacity.apply(game.nodes.get(node)), BigDecimal.ZERO);
            add(nodes + node, sink, game.nodes.get(node).weight, BigDecimal.ZERO);
        }
        for (DrawnGame.Element edge : game.edges) {
            BigDecimal cost = game.shortageCost == null ? BigDecimal.ZERO : edge.offer;
            add(nodes + edge.from, edge.to, capacity.apply(edge), cost);
            add(nodes + edge.to, edge.from, edge.twoWay ? capacity.apply(edge) : BigDecimal.ZERO, cost);
        }
    }

    private void add(int from, int to, BigDecimal room, BigDecimal cost) {
        for (boolean isBack : List.of(false, true)) {
            Arc arc = new Arc();
            arc.from = isBack ? to : from;
            arc.to = isBack ? from : to;
            arc.room = isBack ? BigDecimal.ZERO : room;
            arc.cost = isBack ? cost.negate() : cost;
            arcs.add(arc);
        }
    }

    /** The total cost, or without costs minus what is served. */
    BigDecimal harm() {
        BigDecimal dearest = Objects.requireNonNullElse(game.shortageCost, BigDecimal.ONE);
        BigDecimal harm = game.shortageCost == null
                ? BigDecimal.ZERO
                : game.nodes.stream()
                        .map(node -> node.weight.multiply(dearest))
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
        int[] via = new int[sink + 1];
        for (BigDecimal cost = cheapest(via); cost.compareTo(dearest) < 0; cost = cheapest(via)) {
            int[] path = IntStream.iterate(sink, node -> node != source, node -> arcs.get(via[node]).from)
                    .map(node -> via[node])
                    .toArray();
            BigDecimal amount = Arrays.stream(path)
                    .mapToObj(i -> arcs.get(i).room)
                    .reduce(BigDecimal::min)
                    .orElseThrow();
            for (int i : path) {
                arcs.get(i).room = arcs.get(i).room.subtract(amount);
                arcs.get(i ^ 1).room = arcs.get(i ^ 1).room.add(amount);
            }
            harm = harm.add(amount.multiply(cost.subtract(dearest)));
        }
        return harm;
    }

    private BigDecimal cheapest(int[] via) {
        BigDecimal[] cost = new BigDecimal[sink + 1];
        cost[source] = BigDecimal.ZERO;
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < arcs.size(); i++) {
                Arc arc = arcs.get(i);
                if (arc.room.signum() > 0
                        && cost[arc.from] != null
                        && (cost[arc.to] == null || cost[arc.from].add(arc.cost).compareTo(cost[arc.to]) < 0)) {
                    cost[arc.to] = cost[arc.from].add(arc.cost);
                    via[arc.to] = i;
                    changed = true;
                }
            }
        }
        return Objects.requireNonNullElse(cost[sink], Result.INFINITE);
    }
}
