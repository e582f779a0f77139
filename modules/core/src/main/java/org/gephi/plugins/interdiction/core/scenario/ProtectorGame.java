package org.gephi.plugins.interdiction.core.scenario;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.generic.ExhaustiveSearch;
import org.gephi.plugins.interdiction.core.generic.GenericSearch;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/**
 * The owner's choice of groups that will not fail, as a game of its own. Its value is first the weight that is no
 * longer stranded, and then minus the amount; each summed over the scenarios by their weights. A scenario of infinite
 * harm counts as one that strands a weight of 1.
 */
public final class ProtectorGame implements Game<Evidence> {
    /** So many values are remembered, of all scenarios together. */
    private static final int REMEMBERED = 100_000;

    final Game<?> game;
    final Groups groups;

    /** The sites that fail in each scenario, and its weight, exactly and in units. */
    final List<int[]> failed;

    final BigDecimal[] weights;
    final double[] units;
    final ValueScale weightScale;

    /** By site: its group. Only a group that can be protected, and has a member that fails, is a site. */
    final int[] groupOf;

    /** What is stranded with no protection. */
    final BigDecimal atRisk;

    private final IntToDoubleFunction price;
    private final ValueScale scale;
    private final List<Map<BitSet, Value>> known;

    /**
     * @param price of protecting each group
     * @param weights by scenario, in proportion to its chance and above 0
     */
    public ProtectorGame(Game<?> game, Groups groups, IntToDoubleFunction price, List<int[]> failed, double[] weights) {
        this.game = game;
        this.groups = groups;
        this.price = price;
        this.failed = List.copyOf(failed);
        this.weights = Arrays.stream(weights).mapToObj(Decimals::of).toArray(BigDecimal[]::new);
        weightScale = ValueScale.ofDecimals(weights.length, scenario -> weights[scenario], weights.length);
        units = Arrays.stream(weights).map(weightScale::toUnits).toArray();
        scale = game.scale().times(weightScale, Arrays.stream(units).max().orElse(0), Integer.MAX_VALUE);
        groupOf = failed.stream()
                .flatMapToInt(Arrays::stream)
                .distinct()
                .flatMap(site -> Arrays.stream(groups.holding(site)))
                .distinct()
                .filter(group -> Double.isFinite(price.applyAsDouble(group)))
                .sorted()
                .toArray();
        known = Stream.<Map<BitSet, Value>>generate(ConcurrentHashMap::new)
                .limit(failed.size())
                .collect(Collectors.toList());
        atRisk = expected(new int[0], this::valueOf).stranded;
    }

    /** The groups of a plan. */
    public int[] groupsOf(int[] plan) {
        return Arrays.stream(plan).map(site -> groupOf[site]).toArray();
    }

    @Override
    public int siteCount() {
        return groupOf.length;
    }

    @Override
    public double price(int site) {
        return price.applyAsDouble(groupOf[site]);
    }

    @Override
    public ValueScale scale() {
        return scale;
    }

    @Override
    public Value value(int[] plan) {
        return saving(expected(plan, this::valueOf));
    }

    private Value saving(Value harm) {
        return Value.of(atRisk.subtract(harm.stranded), 0 - harm.amount);
    }

    private Value valueOf(int scenario, BitSet saved) {
        Map<BitSet, Value> own = known.get(scenario);
        if (own.size() > REMEMBERED / known.size()) {
            own.clear();
        }
        Value value = Objects.requireNonNullElseGet(own.get(saved), () -> game.value(stillFailing(scenario, saved)));
        own.put(saved, value);
        return value;
    }

    @Override
    public Evidence evidence(int[] plan) {
        Value value = saving(expected(
                plan,
                (scenario, saved) ->
                        game.evidence(stillFailing(scenario, saved)).units()));
        return new Evidence() {
            @Override
            public double value() {
                return scale.toCost(value.amount);
            }

            @Override
            public Value units() {
                return value;
            }
        };
    }

    private int[] stillFailing(int scenario, BitSet saved) {
        int[] sites = failed.get(scenario);
        return IntStream.range(0, sites.length)
                .filter(i -> !saved.get(i))
                .map(i -> sites[i])
                .toArray();
    }

    /** The function values a scenario, given which of its sites are protected, by their places in it. */
    private Value expected(int[] plan, BiFunction<Integer, BitSet, Value> harm) {
        int[] members = groups.members(groupsOf(plan));
        BigDecimal stranded = BigDecimal.ZERO;
        double amount = 0;
        for (int scenario = 0; scenario < units.length; scenario++) {
            BitSet saved = new BitSet();
            for (int member : members) {
                int place = Arrays.binarySearch(failed.get(scenario), member);
                if (place >= 0) {
                    saved.set(place);
                }
            }
            Value own = harm.apply(scenario, saved);
            boolean isInfinite = Double.isInfinite(own.amount);
            stranded = stranded.add(isInfinite ? weights[scenario] : weights[scenario].multiply(own.stranded));
            amount += isInfinite ? 0 : units[scenario] * own.amount;
        }
        return Value.of(stranded, amount);
    }

    @Override
    public boolean isMonotone() {
        return game.isMonotone();
    }

    @Override
    public Search newSearch(MipSolver mip) {
        if (!isMonotone()) {
            return new ExhaustiveSearch(this);
        }
        return game.repairCuts(failed)
                .<Search>map(cuts -> new ProtectorSearch(this, cuts))
                .orElseGet(() -> new GenericSearch(this, Optional.empty()));
    }
}
