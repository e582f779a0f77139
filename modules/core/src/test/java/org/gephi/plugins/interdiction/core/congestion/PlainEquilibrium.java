package org.gephi.plugins.interdiction.core.congestion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists every route, and moves trips between two of them at a time, by bisection. It uses no code of the product. */
public final class PlainEquilibrium {
    /** The total time of the trips that have a route, and the weight of the others. */
    public double total;

    public double unserved;

    private final List<Link> links = new ArrayList<>();
    private final List<List<List<Link>>> routes = new ArrayList<>();
    private final List<double[]> flows = new ArrayList<>();

    private static final class Link {
        int from;
        int to;
        double load;
        DoubleUnaryOperator time;
    }

    public void addLink(int from, int to, double freeTime, double b, double power, double capacity) {
        Link link = new Link();
        link.from = from;
        link.to = to;
        link.time = load ->
                freeTime * (1 + (b == 0 || freeTime == 0 ? 0 : b * Math.pow(Math.max(0, load) / capacity, power)));
        links.add(link);
    }

    /** After all links. */
    public void addTrip(int from, int to, double weight, IntPredicate isPassable) {
        List<List<Link>> own = new ArrayList<>();
        collect(from, to, List.of(), 1 << from, isPassable, own);
        if (own.isEmpty()) {
            unserved += weight;
        } else {
            routes.add(own);
            flows.add(new double[own.size()]);
            move(routes.size() - 1, 0, weight);
        }
    }

    private void collect(
            int node, int end, List<Link> route, int visited, IntPredicate isPassable, List<List<Link>> found) {
        if (node == end) {
            found.add(route);
        } else if (route.isEmpty() || isPassable.test(node)) {
            links.stream()
                    .filter(link -> link.from == node && (visited >> link.to & 1) == 0)
                    .forEach(link -> collect(
                            link.to,
                            end,
                            Stream.concat(route.stream(), Stream.of(link)).collect(Collectors.toList()),
                            visited | 1 << link.to,
                            isPassable,
                            found));
        }
    }

    private void move(int trip, int route, double amount) {
        flows.get(trip)[route] += amount;
        routes.get(trip).get(route).forEach(link -> link.load += amount);
    }

    /** On the links that another route does not have, with so much more load. */
    private static double time(List<Link> route, List<Link> other, double more) {
        double sum = 0;
        for (Link link : route) {
            sum += other.contains(link) ? 0 : link.time.applyAsDouble(link.load + more);
        }
        return sum;
    }

    public PlainEquilibrium solve() {
        for (int round = 0; round < 200_000; round++) {
            total = links.stream()
                    .mapToDouble(link -> link.load * link.time.applyAsDouble(link.load))
                    .sum();
            if (IntStream.range(0, routes.size()).mapToDouble(this::improve).sum() <= 1e-14 * total) {
                break;
            }
        }
        return this;
    }

    /** Returns the time that was lost against the quickest route. */
    private double improve(int trip) {
        List<List<Link>> own = routes.get(trip);
        int best = IntStream.range(0, own.size())
                .boxed()
                .min(Comparator.comparingDouble(route -> time(own.get(route), List.of(), 0)))
                .orElseThrow();
        double lost = 0;
        for (int route = 0; route < own.size(); route++) {
            List<Link> slow = own.get(route);
            DoubleUnaryOperator difference =
                    amount -> time(slow, own.get(best), -amount) - time(own.get(best), slow, amount);
            double high = flows.get(trip)[route];
            if (high > 0 && difference.applyAsDouble(0) > 0) {
                lost += high * difference.applyAsDouble(0);
                double low = difference.applyAsDouble(high) >= 0 ? high : 0;
                for (int step = 0; step < 55 && low < high; step++) {
                    double middle = (low + high) / 2;
                    low = difference.applyAsDouble(middle) >= 0 ? middle : low;
                    high = low == middle ? high : middle;
                }
                move(trip, route, -low);
                move(trip, best, low);
            }
        }
        return lost;
    }
}
