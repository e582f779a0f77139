package org.gephi.plugins.interdiction.core.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The best arcs to interdict on one cut: a knapsack, solved by dynamic programming over Pareto-optimal choices
 * (Nemhauser and Ullmann 1969), in O(arcs × choices).
 */
final class CutKnapsack {
    private CutKnapsack() {}

    /** Some of the cut's first arcs, with their price and what the first arcs then carry. */
    static final class Choice {
        final long price;
        final double flow;
        private final int arc;
        private final @Nullable Choice rest;

        private Choice(long price, double flow, int arc, @Nullable Choice rest) {
            this.price = price;
            this.flow = flow;
            this.arc = arc;
            this.rest = rest;
        }

        IntStream arcs() {
            return Stream.iterate(this, Objects::nonNull, choice -> choice.rest)
                    .mapToInt(choice -> choice.arc)
                    .filter(own -> own >= 0);
        }
    }

    /** From the cheapest to the best. With a limit on their number it is not exact; if told to stop, it has none. */
    static List<Choice> solve(Subproblem problem, int[] cut, int most, BooleanSupplier stopped) {
        FlowNetwork network = problem.network;
        double fixed = Arrays.stream(cut)
                .filter(arc -> !problem.isForSale(arc))
                .mapToDouble(arc -> network.plain[arc])
                .sum();
        List<Choice> choices = List.of(new Choice(0, fixed, -1, null));
        for (int arc : cut) {
            if (problem.isForSale(arc)) {
                if (choices.size() > 64 && stopped.getAsBoolean()) {
                    return List.of();
                }
                List<Choice> all = extend(choices, problem, arc);
                choices = all.size() <= most
                        ? all
                        : IntStream.range(0, all.size())
                                .filter(i -> i == 0 || i % 2 != all.size() % 2)
                                .mapToObj(all::get)
                                .collect(Collectors.toList());
            }
        }
        return choices;
    }

    private static List<Choice> extend(List<Choice> choices, Subproblem problem, int arc) {
        List<Choice> merged = new ArrayList<>();
        long price = problem.price[arc];
        double least = Double.POSITIVE_INFINITY;
        for (int without = 0, with = 0; ; ) {
            boolean canBuy = with < choices.size() && choices.get(with).price <= problem.budget - price;
            if (!canBuy && without == choices.size()) {
                return merged;
            }
            boolean buys = canBuy
                    && (without == choices.size() || choices.get(with).price + price < choices.get(without).price);
            Choice before = choices.get(buys ? with++ : without++);
            double flow = before.flow + (buys ? problem.network.interdicted[arc] : problem.network.plain[arc]);
            if (flow < least) {
                least = flow;
                Choice choice = buys
                        ? new Choice(before.price + price, flow, arc, before)
                        : new Choice(before.price, flow, before.arc, before.rest);
                if (!merged.isEmpty() && merged.get(merged.size() - 1).price == choice.price) {
                    merged.remove(merged.size() - 1);
                }
                merged.add(choice);
            }
        }
    }
}
