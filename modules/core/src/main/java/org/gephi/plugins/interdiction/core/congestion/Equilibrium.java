package org.gephi.plugins.interdiction.core.congestion;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** Where the travellers settle, checked: every trip is on the way, and hardly any could gain by another route. */
public final class Equilibrium implements Evidence {
    /** The share of the total time that the trips take beyond their quickest routes. */
    public final double relativeGap;

    public final double beckmann;
    /** The weight of the trips that had a route with nothing interdicted, and have none. */
    public final double stranded;
    /** By edge, in both directions together. */
    public final double[] load;
    /** By edge, in its slower direction. */
    public final double[] time;

    /** By origin, and by the place in its row. */
    final double[][] tripTimes;

    private final Value value;

    /** The times are found anew, by Dijkstra's search. */
    Equilibrium(Links links, Assignment assignment, Value value) {
        this.value = value;
        LinkTimes times = assignment.flows.times;
        Demand demand = links.problem.demand;
        QuickestTree tree = new QuickestTree(links);
        tripTimes = new double[demand.origins.length][];
        double quickest = 0;
        for (int origin = 0; origin < tripTimes.length; origin++) {
            tree.search(links.root(origin), times.time);
            tripTimes[origin] = Arrays.stream(demand.destinations[origin])
                    .mapToDouble(node -> tree.time[node])
                    .toArray();
            quickest += check(links, assignment, origin);
        }
        relativeGap = value.amount == 0 ? 0 : Math.max(0, 1 - quickest / value.amount);
        beckmann = times.beckmann();
        stranded = value.stranded.doubleValue();
        load = links.byEdge(link -> times.load[link]);
        time = new double[load.length];
        Arrays.fill(time, Double.POSITIVE_INFINITY);
        for (int link = 0; link < links.count(); link++) {
            int edge = links.edge[link];
            if (edge >= 0) {
                time[edge] = Double.isFinite(time[edge]) ? Math.max(time[edge], times.time[link]) : times.time[link];
                Evidence.require(times.load[link] == 0 || times.capacity[link] > 0, "a trip takes a closed link");
            }
        }
    }

    private Equilibrium(Equilibrium whole) {
        value = whole.value;
        relativeGap = whole.relativeGap;
        beckmann = whole.beckmann;
        stranded = whole.stranded;
        load = new double[0];
        time = load;
        tripTimes = new double[0][];
    }

    /** An origin's flow must bring just the trips that have a route. Returns their time by the quickest ones. */
    private double check(Links links, Assignment assignment, int origin) {
        Demand demand = links.problem.demand;
        double[] lacking = new double[links.nodeCount];
        double quickest = 0;
        double all = 0;
        for (int place = 0; place < tripTimes[origin].length; place++) {
            double weight = demand.weightAt(origin, place);
            boolean hasRoute = Double.isFinite(tripTimes[origin][place]);
            Evidence.require(
                    weight == 0 || hasRoute != assignment.unserved[origin].get(place), "the wrong trips are stranded");
            all += weight;
            if (hasRoute) {
                quickest += weight * tripTimes[origin][place];
                lacking[demand.destinations[origin][place]] += weight;
                lacking[links.root(origin)] -= weight;
            }
        }
        double[] own = assignment.flows.flow[origin];
        for (int link = 0; link < own.length; link++) {
            lacking[links.head[link]] -= own[link];
            lacking[links.tail[link]] += own[link];
        }
        double slack = Tolerances.LEAST_SHARE * all;
        Evidence.require(
                Arrays.stream(lacking).allMatch(amount -> Math.abs(amount) <= slack), "trips are lost on the way");
        return quickest;
    }

    Equilibrium abridged() {
        return new Equilibrium(this);
    }

    /** Of the trip at a place in an origin's row; infinite if it has no route. */
    public double timeOf(int origin, int place) {
        return tripTimes[origin][place];
    }

    @Override
    public double value() {
        return value.amount;
    }

    @Override
    public Value units() {
        return value;
    }
}
