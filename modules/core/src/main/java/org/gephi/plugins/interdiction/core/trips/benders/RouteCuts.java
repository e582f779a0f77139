package org.gephi.plugins.interdiction.core.trips.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.benders.Branch;
import org.gephi.plugins.interdiction.core.benders.Subproblem;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathTree;
import org.gephi.plugins.interdiction.core.trips.routing.TripCostFunction;

/**
 * Step inequalities (Pan and Morton 2008), from a few routes of each trip. Its cost can rise from one route's to the
 * next one's only if a site on the first is interdicted, so such a site is credited with no more than that step. Where
 * routes pass few sites, as at a border, this is far stronger than a cut from a tree.
 */
final class RouteCuts implements Subproblem.StrongerCuts {
    private static final int MAX_TRIPS = 3000;
    private static final int MAX_ROUTES = 48;
    private static final int LEVELS = 12;
    private static final double INF = Double.POSITIVE_INFINITY;

    private final ShortestPathForest forest;
    private final ArcGraph graph;
    private final TripCostFunction harm;
    private final TreeCuts trees;
    private final BitSet sites;
    private final double[] length;
    private final double[] reach;
    /** By origin, in the order of its tree's destinations. */
    private final List<List<Trip>> trips = new ArrayList<>();

    private boolean frozen;

    private static final class Trip {
        final double weight;
        final List<KnownRoute> ways = new ArrayList<>();

        Trip(double weight) {
            this.weight = weight;
        }
    }

    /** A route's length under the empty plan, and its arcs that can be interdicted. */
    private static final class KnownRoute {
        final double length;
        final int[] arcs;

        KnownRoute(double length, int[] arcs) {
            this.length = length;
            this.arcs = arcs;
        }
    }

    static boolean suits(ShortestPathForest forest) {
        return forest.demand.tripCount() <= MAX_TRIPS && !forest.isHeavy() && forest.graph.compound.length == 0;
    }

    RouteCuts(ShortestPathForest forest, TreeCuts trees, BitSet open) {
        this.forest = forest;
        this.trees = trees;
        graph = forest.graph;
        harm = forest.harm;
        sites = (BitSet) open.clone();
        length = forest.lengthsUnder(new int[0]).byArc;
        reach = IntStream.range(0, length.length)
                .mapToDouble(arc -> harm.reach(graph.interdicted[arc] - graph.plain[arc]))
                .toArray();
        forest.withBuffers(buffers -> {
            for (int origin = 0; origin < forest.originCount(); origin++) {
                ShortestPathTree tree = buffers.baseline(origin);
                trips.add(Arrays.stream(tree.destinations())
                        .mapToObj(node -> new Trip(tree.weights()[node]))
                        .collect(Collectors.toList()));
            }
        });
        learn(forest.lengthsUnder(new int[0]));
        learn(forest.lengthsUnder(sites.stream().toArray()));
    }

    /** From now on no route is added. */
    @Override
    public void freeze() {
        frozen = true;
    }

    @Override
    public void improve(Cut[] cuts, Branch branch, double[] shares) {
        if (!frozen) {
            learn(trees.blend(new int[0], sites, shares));
            double[] levels = sites.stream()
                    .mapToDouble(site -> shares[site])
                    .filter(share -> share > Tolerances.INTEGRAL)
                    .distinct()
                    .sorted()
                    .toArray();
            for (int i = 0; i < levels.length; i += 1 + levels.length / LEVELS) {
                double level = levels[i];
                learn(forest.lengthsUnder(
                        sites.stream().filter(site -> shares[site] >= level).toArray()));
            }
        }
        forest.withBuffers(buffers -> {
            StepInequality steps = new StepInequality(branch, shares, buffers.gain);
            for (int group = 0; group < cuts.length; group++) {
                double constant = 0;
                for (int origin = trees.firstOrigin(group); origin < trees.endOrigin(group); origin++) {
                    for (int trip : trees.tripsOf(group, trips.get(origin).size())) {
                        constant += steps.addTo(trips.get(origin).get(trip));
                    }
                }
                Cut cut = new Cut(group, constant, buffers.gain, steps.touched);
                steps.touched.clear();
                cuts[group] = cut.at(shares) < cuts[group].at(shares) ? cut : cuts[group];
            }
        });
    }

    private void learn(Lengths lengths) {
        forest.withBuffers(buffers -> {
            for (int origin = 0; origin < forest.originCount(); origin++) {
                ShortestPathTree tree = buffers.under(origin, lengths);
                for (int i = 0; i < tree.destinations().length; i++) {
                    List<KnownRoute> ways = trips.get(origin).get(i).ways;
                    if (ways.size() < MAX_ROUTES && tree.distance[tree.destinations()[i]] < INF) {
                        keep(ways, wayTo(tree, tree.destinations()[i]));
                    }
                }
            }
        });
    }

    private KnownRoute wayTo(ShortestPathTree tree, int node) {
        IntList arcs = new IntList();
        double sum = 0;
        for (int arc = tree.via[node]; arc >= 0; arc = tree.via[graph.tail[arc]]) {
            sum += length[arc];
            if (sites.get(graph.site[arc])) {
                arcs.add(arc);
            }
        }
        return new KnownRoute(sum, arcs.toArray());
    }

    private static void keep(List<KnownRoute> ways, KnownRoute found) {
        int place = 0;
        for (KnownRoute known : ways) {
            if (Arrays.equals(known.arcs, found.arcs)) {
                return;
            }
            place += known.length <= found.length ? 1 : 0;
        }
        ways.add(place, found);
    }

    /**
     * Finds the step inequality of one trip that a fractional plan violates most, as a shortest path over its routes.
     */
    private final class StepInequality {
        final IntList touched = new IntList();

        private final Branch branch;
        private final double[] shares;
        private final double[] gainBySite;
        private final KnownRoute[] ways = new KnownRoute[MAX_ROUTES];
        /** By step, from the mildest; the last is a harm that no plan exceeds. */
        private final double[] height = new double[MAX_ROUTES + 1];

        private final double[] slope = new double[MAX_ROUTES];
        private final double[] rest = new double[MAX_ROUTES + 1];
        private final int[] next = new int[MAX_ROUTES];

        StepInequality(Branch branch, double[] shares, double[] gainBySite) {
            this.branch = branch;
            this.shares = shares;
            this.gainBySite = gainBySite;
        }

        /** Adds the trip's gains, and returns its constant. */
        double addTo(Trip trip) {
            int count = measure(trip);
            rest[count] = 0;
            int start = count;
            for (int step = count - 1; step >= 0; step--) {
                rest[step] = INF;
                for (int higher = step + 1; higher <= count; higher++) {
                    double own = charge(step, higher, false);
                    if (own >= rest[step]) {
                        break;
                    }
                    if (own + rest[higher] < rest[step]) {
                        rest[step] = own + rest[higher];
                        next[step] = higher;
                    }
                }
                start = height[step] + rest[step] <= height[start] + rest[start] ? step : start;
            }
            for (int step = start; step < count; step = next[step]) {
                charge(step, next[step], true);
            }
            return height[start];
        }

        private int measure(Trip trip) {
            double top = harm.ofStranded(trip.weight);
            int count = 0;
            for (KnownRoute way : trip.ways) {
                double least = way.length;
                double open = 0;
                for (int arc : way.arcs) {
                    least += branch.chosen.get(graph.site[arc]) ? graph.interdicted[arc] - length[arc] : 0;
                    open += branch.open.get(graph.site[arc]) ? graph.interdicted[arc] - length[arc] : 0;
                }
                double own = harm.strands(least) ? top : trip.weight * harm.of(least);
                top = Math.min(top, harm.ofTrip(trip.weight, least + open));
                if (own < top) {
                    insert(count++, way, own, harm.rate(trip.weight, least));
                }
            }
            while (count > 0 && height[count - 1] >= top) {
                count--;
            }
            height[count] = top;
            return count;
        }

        private void insert(int count, KnownRoute way, double own, double steepness) {
            int step = count;
            for (; step > 0 && height[step - 1] > own; step--) {
                ways[step] = ways[step - 1];
                height[step] = height[step - 1];
                slope[step] = slope[step - 1];
            }
            ways[step] = way;
            height[step] = own;
            slope[step] = steepness;
        }

        /** What the shares on one step's route are charged for reaching a higher step. */
        private double charge(int step, int higher, boolean forGood) {
            double sum = 0;
            double rise = height[higher] - height[step];
            for (int arc : ways[step].arcs) {
                int site = graph.site[arc];
                if ((forGood || shares[site] > 0) && branch.open.get(site) && slope[step] > 0) {
                    double gain = slope[step] * reach[arc];
                    gain = gain < rise ? gain : rise;
                    sum += gain * shares[site];
                    Cut.addGain(gainBySite, touched, site, forGood ? gain : 0);
                }
            }
            return sum;
        }
    }
}
