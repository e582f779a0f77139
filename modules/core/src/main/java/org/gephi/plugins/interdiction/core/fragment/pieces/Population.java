package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.fragment.RecomputedOrders;

/** The best few plans that the heuristics have found, and the runs of {@link Annealing} that add to them. */
final class Population {
    private static final int SIZE = 6;
    private static final double COLD = 0.035;
    /** A start from an order removes up to so many times the plan's size, before vertices are put back. */
    private static final int MOST_OVERSHOOT = 4;

    private final PricedGraph priced;
    private final Greedy greedy;
    private final Comparator<Incumbent.Candidate> bestFirst;
    private final List<Incumbent.Candidate> members = new ArrayList<>();
    private final int[] byDegree;

    Population(Incumbent goal) {
        priced = goal.priced;
        greedy = new Greedy(priced);
        byDegree = greedy.byDegree();
        Comparator<Incumbent.Candidate> byPrice = Comparator.comparingLong(candidate -> candidate.price);
        Comparator<Incumbent.Candidate> byValue = Comparator.comparingDouble(candidate -> candidate.value);
        bestFirst = goal.minimisesPrice ? byPrice.thenComparing(byValue) : byValue.thenComparing(byPrice);
    }

    /** It takes the place of a member that is as good, so that the search can drift. */
    void add(Incumbent.Candidate candidate) {
        members.removeIf(member -> bestFirst.compare(member, candidate) == 0);
        members.add(candidate);
        members.sort(bestFirst);
        if (members.size() > SIZE) {
            members.remove(SIZE);
        }
    }

    /** A first plan: the vertices of highest degree, less those that are not needed. */
    void start(Incumbent own, SplittableRandom random, BooleanSupplier stopped) {
        own.offer(greedy.reinsert(overshoot(byDegree, own, 2), own, own.budget(), random, stopped));
    }

    /** The start of an order, for so many times the budget. A target may need all of it. */
    private int[] overshoot(int[] order, Incumbent own, double factor) {
        return own.minimisesPrice ? order : priced.buyInOrder(order, (long) (factor * (double) own.budget()));
    }

    /** Anneals from a new start. Betweenness finds the borders between dense communities, which degrees do not. */
    void explore(Incumbent own, boolean byBetweenness, long work, SplittableRandom random, BooleanSupplier stopped) {
        int size = members.isEmpty() ? byDegree.length : members.get(0).vertices.length;
        int[] order = byBetweenness
                ? new RecomputedOrders(priced.graph, priced.forSale)
                        .byBetweenness(2 * size + 2, work / 4, random.nextLong(), 1, stopped)
                        .vertices
                : byDegree;
        int[] removed = overshoot(order, own, 2 + random.nextDouble(MOST_OVERSHOOT - 2));
        double surplus = own.minimisesPrice || random.nextInt(4) == 0 ? 0 : random.nextDouble(0.1, 0.6);
        int[] start = greedy.reinsert(removed, own, (long) ((1 + surplus) * (double) own.budget()), random, stopped);
        anneal(
                own,
                start,
                new Annealing.Schedule(
                        random.nextDouble(0.17, 0.35),
                        COLD,
                        surplus,
                        redrawShare(random),
                        random.nextInt(3) == 0 ? Annealing.PATIENT : 0),
                byBetweenness ? work * 3 / 4 : work,
                random,
                stopped);
    }

    /** Anneals a good member again, or all that two members remove. */
    void improve(Incumbent own, long work, SplittableRandom random, BooleanSupplier stopped) {
        if (members.isEmpty()) {
            return;
        }
        int[] first = members.get(random.nextBoolean() ? 0 : random.nextInt(members.size())).vertices;
        int[] second = random.nextInt(3) == 0 ? members.get(random.nextInt(members.size())).vertices : first;
        int[] both = IntStream.concat(Arrays.stream(first), Arrays.stream(second))
                .distinct()
                .toArray();
        int[] start = greedy.reinsert(both, own, own.budget(), random, stopped);
        anneal(
                own,
                start,
                new Annealing.Schedule(
                        random.nextDouble(0.14, 0.28), COLD, 0, random.nextDouble(0.15, 0.6), Annealing.PATIENT),
                work,
                random,
                stopped);
    }

    private static double redrawShare(SplittableRandom random) {
        return random.nextDouble(0.3, 0.85);
    }

    private void anneal(
            Incumbent own,
            int[] start,
            Annealing.Schedule schedule,
            long work,
            SplittableRandom random,
            BooleanSupplier stopped) {
        boolean hasPlan = own.offer(greedy.reinsert(start, own, own.budget(), random, stopped));
        if (hasPlan && start.length > 0 && own.budget() > 0) {
            new Annealing(own, start, random).run(schedule, work, stopped);
            // Its own figure is only an upper bound.
            own.recount();
        }
    }
}
