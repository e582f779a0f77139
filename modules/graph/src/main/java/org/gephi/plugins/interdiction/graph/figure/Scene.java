package org.gephi.plugins.interdiction.graph.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.files.place.Coordinates;
import org.gephi.plugins.interdiction.files.place.IndexedGraph;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.FormerRoute;
import org.gephi.plugins.interdiction.graph.answer.Hazards;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.Widths;
import org.jspecify.annotations.Nullable;

/** What a figure shows of an answer, and where, in the units of the map with y downwards. */
final class Scene {
    /** More numbers than this would bury the map. */
    private static final int MOST_NUMBERS = 20;

    final Answer answer;

    /** Whether the marks get their numbers. */
    final boolean isNumbered;

    final IndexedGraph graph;
    final List<Point2D> points;
    final Role[] nodeRoles;
    final Role[] edgeRoles;

    /** By edge, from 0 to 1; all 0 where the answer has no widths. */
    final double[] shares;

    /** The amount of the widest edge. */
    final double most;

    /** The edges of the route from before the plan. */
    final BitSet former = new BitSet();

    final List<Spot> spots = new ArrayList<>();
    final int[] ends;
    final List<List<Point2D>> hazards;
    /** Not a number unless it is a map of the Earth. */
    final double metresPerUnit;

    private final List<List<Point2D>> courses;
    private final boolean isInBulk;

    /** A mark in its place. */
    static final class Spot {
        final Mark mark;
        final Point2D point;

        /** Of its edge; not a number on a node. */
        final double angle;

        /** Its edge, or its node alone. */
        final List<Point2D> course;

        /** The node, or the edge's two. */
        final int[] nodes;

        Spot(Mark mark, List<Point2D> course, double share, int... nodes) {
            this.mark = mark;
            this.course = course;
            this.nodes = nodes;
            Line2D step = stepAt(course, share);
            point = step.getP1();
            angle = nodes.length == 1
                    ? Double.NaN
                    : Math.atan2(step.getY2() - step.getY1(), step.getX2() - step.getX1());
        }

        Symbol symbol() {
            return mark.role.style == Style.PROTECTED ? Symbol.SHIELD : nodes.length == 1 ? Symbol.SQUARE : Symbol.BAR;
        }
    }

    /** One that is not marked shows only the network. */
    Scene(Answer answer, Placement placement, boolean marked) {
        this.answer = answer;
        isNumbered = answer.marks.size() <= MOST_NUMBERS;
        graph = placement.graph;
        List<Point2D> upwards = placement.points(answer.lengths);
        points = flip(upwards);
        courses = IntStream.range(0, graph.edges.length)
                .mapToObj(edge -> flip(placement.course(edge, upwards)))
                .collect(Collectors.toList());
        hazards = answer.part(Hazards.class).filter(any -> marked).stream()
                .flatMap(own -> own.rings.stream())
                .map(ring -> flip(placement.drawn(ring)))
                .filter(ring -> !ring.isEmpty())
                .collect(Collectors.toList());
        metresPerUnit = placement.map().map(Coordinates::metresPerUnit).orElse(Double.NaN);
        nodeRoles = roles(answer.nodes, marked);
        edgeRoles = roles(answer.edges, marked);
        isInBulk = answer.edges.isInterdictedInBulk();
        ends = IntStream.range(0, nodeRoles.length)
                .filter(node -> nodeRoles[node].style.isEnd())
                .toArray();
        double[] amounts = new double[edgeRoles.length];
        IntFunction<@Nullable Object> widths = answer.part(Widths.class)
                .map(own -> answer.edges.cellsOf(own.column))
                .orElse(Layer.EMPTY);
        IntFunction<@Nullable Object> before = answer.part(FormerRoute.class)
                .map(own -> answer.edges.cellsOf(own.column))
                .orElse(Layer.EMPTY);
        for (int edge = 0; marked && edge < amounts.length; edge++) {
            Object amount = widths.apply(edge);
            amounts[edge] = amount instanceof Double ? (Double) amount : 0;
            former.set(edge, Boolean.TRUE.equals(before.apply(edge)));
        }
        most = Arrays.stream(amounts).max().orElse(0);
        shares = Arrays.stream(amounts)
                .map(amount -> amount > 0 ? amount / most : 0)
                .toArray();
        if (marked) {
            placeMarks();
        }
    }

    private static List<Point2D> flip(List<Point2D> line) {
        return line.stream()
                .map(point -> new Point2D.Double(point.getX(), -point.getY()))
                .collect(Collectors.toList());
    }

    private static Role[] roles(Layer layer, boolean marked) {
        return IntStream.range(0, layer.elements.size())
                .mapToObj(i -> marked ? layer.role(i) : Role.OTHER)
                .toArray(Role[]::new);
    }

    /** Marks between the same two nodes share the way, so that none is on another. */
    private void placeMarks() {
        IdentityHashMap<Element, Integer> index = new IdentityHashMap<>();
        answer.marks.forEach(mark -> index.put(mark.elements.get(0), 0));
        for (Element[] elements : List.<Element[]>of(graph.nodes, graph.edges)) {
            IntStream.range(0, elements.length).forEach(i -> index.replace(elements[i], i));
        }
        ToIntFunction<Mark> place = mark -> index.getOrDefault(mark.elements.get(0), 0);
        Function<Mark, List<Integer>> pair = mark -> List.of(
                Math.min(graph.tail[place.applyAsInt(mark)], graph.head[place.applyAsInt(mark)]),
                Math.max(graph.tail[place.applyAsInt(mark)], graph.head[place.applyAsInt(mark)]));
        Map<List<Integer>, List<Mark>> byPair = answer.marks.stream()
                .filter(mark -> mark.elements.get(0) instanceof Edge)
                .collect(Collectors.groupingBy(pair));
        for (Mark mark : answer.marks) {
            int i = place.applyAsInt(mark);
            if (mark.elements.get(0) instanceof Node) {
                spots.add(new Spot(mark, List.of(points.get(i)), 0, i));
            } else {
                List<Mark> sharing = byPair.getOrDefault(pair.apply(mark), List.of());
                double share = (sharing.indexOf(mark) + 1.0) / (sharing.size() + 1);
                spots.add(new Spot(
                        mark,
                        course(i),
                        graph.tail[i] < graph.head[i] ? share : 1 - share,
                        graph.tail[i],
                        graph.head[i]));
            }
        }
    }

    /** From the point at a share of a line's length, onwards in its direction there. */
    static Line2D stepAt(List<Point2D> line, double share) {
        double left = share
                * IntStream.range(1, line.size())
                        .mapToDouble(i -> line.get(i).distance(line.get(i - 1)))
                        .sum();
        for (int i = 1; i < line.size(); i++) {
            Point2D from = line.get(i - 1);
            Point2D to = line.get(i);
            double length = from.distance(to);
            if (left < length) {
                double x = from.getX() + (to.getX() - from.getX()) * left / length;
                double y = from.getY() + (to.getY() - from.getY()) * left / length;
                return new Line2D.Double(x, y, to.getX(), to.getY());
            }
            left -= length;
        }
        return new Line2D.Double(line.get(0), line.get(0));
    }

    /** The former route as one line, along which dashes can run on. */
    List<Point2D> formerRoute() {
        List<Point2D> line = new ArrayList<>();
        BitSet left = (BitSet) former.clone();
        int at = Arrays.stream(ends)
                .filter(end -> graph.edgesAt(end).filter(left::get).count() == 1)
                .findFirst()
                .orElse(-1);
        while (at >= 0) {
            int edge = graph.edgesAt(at).filter(left::get).findFirst().orElse(-1);
            if (edge < 0) {
                break;
            }
            List<Point2D> step = new ArrayList<>(course(edge));
            if (graph.tail[edge] != at) {
                Collections.reverse(step);
            }
            line.addAll(step);
            left.clear(edge);
            at = graph.tail[edge] + graph.head[edge] - at;
        }
        return line;
    }

    EdgeStyle inkOf(Style style) {
        return isInBulk && style == Style.INTERDICTED ? EdgeStyle.INTERDICTED_IN_BULK : EdgeStyle.of(style);
    }

    List<Point2D> course(int edge) {
        return courses.get(edge);
    }

    Rectangle2D whole() {
        return Extent.around(Stream.of(points.stream(), courses.stream().flatMap(List::stream), disks())
                .flatMap(some -> some));
    }

    /** A disk is shown whole, while a flood may reach far beyond the network. */
    private Stream<Point2D> disks() {
        return Hazards.disksOf(answer).isEmpty()
                ? Stream.empty()
                : hazards.stream().flatMap(List::stream);
    }

    /** Around all that is marked; empty if nothing is. */
    Optional<Rectangle2D> result() {
        List<Point2D> marked = new ArrayList<>();
        IntStream.range(0, edgeRoles.length)
                .filter(edge -> edgeRoles[edge].style != Style.OTHER || former.get(edge))
                .forEach(edge -> marked.addAll(course(edge)));
        Arrays.stream(ends).forEach(node -> marked.add(points.get(node)));
        IntStream.range(0, nodeRoles.length)
                .filter(node -> nodeRoles[node].style.isShade() || nodeRoles[node].style.isInterdicted())
                .forEach(node -> marked.add(points.get(node)));
        spots.forEach(spot -> marked.addAll(spot.course));
        disks().forEach(marked::add);
        return marked.isEmpty() ? Optional.empty() : Optional.of(Extent.around(marked.stream()));
    }
}
