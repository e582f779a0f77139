package org.gephi.plugins.interdiction.core.congestion;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.jspecify.annotations.Nullable;

/** Solves the network under any plan, from its equilibrium with the existing sites alone. Thread-safe. */
final class Equilibria {
    /** So many values are remembered. */
    private static final int REMEMBERED = 200_000;

    final Links links;
    final double gap;

    private final Queue<Assignment> spare = new ConcurrentLinkedQueue<>();
    private final Map<List<Integer>, Value> values = new ConcurrentHashMap<>();
    private final DoubleAccumulator widestGap = new DoubleAccumulator(Math::max, 0);
    private volatile @Nullable Start start;

    /** What every plan starts from. It is never changed. */
    static final class Start {
        /** With nothing interdicted. */
        final Equilibrium bare;
        /** The weight of the trips that have no route even then. */
        final BigDecimal leftOut;

        final Assignment current;

        Start(Equilibrium bare, BigDecimal leftOut, Assignment current) {
            this.bare = bare;
            this.leftOut = leftOut;
            this.current = current;
        }
    }

    Equilibria(Links links, double gap) {
        this.links = links;
        this.gap = gap;
    }

    /** Empty if told to stop. */
    Optional<Start> start(BooleanSupplier stopped) {
        Start known = start;
        if (known != null) {
            return Optional.of(known);
        }
        Assignment assignment = new Assignment(links);
        if (!assignment.load(stopped) || !equilibrate(assignment, stopped)) {
            return Optional.empty();
        }
        BigDecimal leftOut = unserved(assignment);
        Equilibrium bare = new Equilibrium(links, assignment, valueOf(assignment, leftOut));
        if (!interdict(assignment, links.problem.sites.existing(), stopped)) {
            return Optional.empty();
        }
        start = new Start(bare, leftOut, assignment);
        return Optional.ofNullable(start);
    }

    private boolean equilibrate(Assignment assignment, BooleanSupplier stopped) {
        double reached = assignment.equilibrate(gap, stopped);
        widestGap.accumulate(reached > gap ? reached : 0);
        return !Double.isNaN(reached);
    }

    /** If nobody takes the links, the equilibrium stays as it is. */
    private boolean interdict(Assignment assignment, int[] sites, BooleanSupplier stopped) {
        int[] hit = links.of(sites).toArray();
        boolean isUsed = Arrays.stream(hit).anyMatch(link -> assignment.flows.times.load[link] > 0);
        assignment.interdict(hit);
        return !isUsed || equilibrate(assignment, stopped);
    }

    /** The widest gap of those runs that did not converge; 0 if all did. */
    double widestGap() {
        return widestGap.get();
    }

    private BigDecimal unserved(Assignment assignment) {
        Demand demand = links.problem.demand;
        BigDecimal sum = BigDecimal.ZERO;
        for (int origin = 0; origin < demand.origins.length; origin++) {
            BigDecimal[] row = demand.rows[origin].exact;
            sum = assignment.unserved[origin].isEmpty()
                    ? sum
                    : sum.add(demand.factors.exact[origin].multiply(assignment.unserved[origin].stream()
                            .mapToObj(place -> row[place])
                            .reduce(BigDecimal.ZERO, BigDecimal::add)));
        }
        return sum;
    }

    private Value valueOf(Assignment assignment, BigDecimal leftOut) {
        return Value.of(unserved(assignment).subtract(leftOut), assignment.flows.times.total());
    }

    /**
     * Lends the equilibrium under a plan, with its value. The same plan always gives the same. Empty if told to stop.
     */
    <T> Optional<T> under(int[] plan, BooleanSupplier stopped, BiFunction<Assignment, Value, T> use) {
        return start(stopped).flatMap(from -> {
            Assignment assignment = Objects.requireNonNullElseGet(spare.poll(), () -> new Assignment(links));
            assignment.copyFrom(from.current);
            Optional<T> result = Optional.empty();
            if (interdict(assignment, Arrays.stream(plan).sorted().distinct().toArray(), stopped)) {
                Value value = valueOf(assignment, from.leftOut);
                if (values.size() > REMEMBERED) {
                    values.clear();
                }
                values.put(keyOf(plan), value);
                result = Optional.of(use.apply(assignment, value));
            }
            spare.add(assignment);
            return result;
        });
    }

    Value value(int[] plan, BooleanSupplier stopped) {
        return Optional.ofNullable(values.get(keyOf(plan)))
                .or(() -> under(plan, stopped, (assignment, value) -> value))
                .orElse(Value.UNKNOWN);
    }

    private static List<Integer> keyOf(int[] plan) {
        return Arrays.stream(plan).sorted().distinct().boxed().collect(Collectors.toList());
    }
}
