package org.gephi.plugins.interdiction.core.generic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.GroupMethods;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;

/** A game whose sites are groups of another's. A member that two groups of a plan hold is interdicted once. */
public final class GroupedGame<E extends Evidence> implements Game<E> {
    /** The search for a start among the members takes at most one part in so many of the time. */
    private static final int START_SHARE = 8;

    private final Game<E> game;
    private final Groups groups;
    private final double[] price;
    private final GroupMethods methods;

    /** The prices are by group. */
    public GroupedGame(Game<E> game, Groups groups, IntToDoubleFunction price) {
        this(
                game,
                groups,
                IntStream.range(0, groups.count())
                        .mapToDouble(group ->
                                Arrays.stream(groups.members(group)).anyMatch(site -> Double.isFinite(game.price(site)))
                                        ? price.applyAsDouble(group)
                                        : Double.POSITIVE_INFINITY)
                        .toArray(),
                game.forGroups(groups));
    }

    private GroupedGame(Game<E> game, Groups groups, double[] price, GroupMethods methods) {
        this.game = game;
        this.groups = groups;
        this.price = price;
        this.methods = methods;
    }

    @Override
    public int siteCount() {
        return price.length;
    }

    @Override
    public double price(int group) {
        return price[group];
    }

    @Override
    public ValueScale scale() {
        return game.scale();
    }

    @Override
    public Value value(int[] plan) {
        return game.value(groups.members(plan));
    }

    @Override
    public E evidence(int[] plan) {
        return game.evidence(groups.members(plan));
    }

    @Override
    public E abridge(E evidence) {
        return game.abridge(evidence);
    }

    @Override
    public Game<E> within(Control control) {
        return new GroupedGame<>(game.within(control), groups, price, methods);
    }

    @Override
    public boolean isMonotone() {
        return game.isMonotone();
    }

    @Override
    public boolean breaksTiesQuickly() {
        return game.breaksTiesQuickly();
    }

    @Override
    public void tryAdditions(int[] plan, BitSet sites, Additions additions, BooleanSupplier stopped) {
        if (methods.additions().isPresent()) {
            methods.additions().get().tryAdditions(plan, sites, additions, stopped);
            return;
        }
        BitSet singles = IntArrays.toSet(
                groups.members(sites.stream().filter(groups::isSingle).toArray()));
        if (!singles.isEmpty()) {
            game.tryAdditions(
                    groups.members(plan),
                    singles,
                    new Additions() {
                        @Override
                        public boolean wants(int site, Value atMost) {
                            return additions.wants(groups.holding(site)[0], atMost);
                        }

                        @Override
                        public void accept(int site, Value value) {
                            additions.accept(groups.holding(site)[0], value);
                        }
                    },
                    stopped);
        }
        BitSet others = withoutSingles(sites);
        if (!others.isEmpty()) {
            additions.valueEach(
                    others.stream(),
                    atMostWith(plan, others, stopped),
                    group -> value(IntArrays.with(plan, group)),
                    stopped);
        }
    }

    private BitSet withoutSingles(BitSet some) {
        return IntArrays.toSet(
                some.stream().filter(group -> !groups.isSingle(group)).toArray());
    }

    /** A bound on a plan's value with each of some more groups. */
    private IntFunction<Value> atMostWith(int[] plan, BitSet more, BooleanSupplier stopped) {
        double[] gains = new double[price.length];
        Cut[] cuts = methods.cuts()
                .map(own -> own.separate(plan, more, gains, own.ofInfinity(), stopped))
                .orElse(new Cut[0]);
        if (cuts.length == 0) {
            return group -> Value.HIGHEST;
        }
        double constant = Arrays.stream(cuts).mapToDouble(cut -> cut.constant).sum();
        double infinite = methods.cuts().orElseThrow().ofInfinity();
        Arrays.stream(cuts).forEach(cut -> cut.addTo(gains, 1));
        return group -> {
            double sum = constant
                    + gains[group]
                    + (gains[group] > 0 ? Tolerances.MAX_NOISE * (Math.abs(constant) + gains[group]) : 0);
            return sum < infinite ? Value.of(sum) : Value.HIGHEST;
        };
    }

    @Override
    public Ranking rank(Control control) {
        return rank(control, Ranking.Watcher.NONE);
    }

    @Override
    public Ranking rank(Control control, Ranking.Watcher watcher) {
        BitSet forSale = IntArrays.toSet(IntStream.range(0, price.length)
                .filter(group -> Double.isFinite(price[group]))
                .toArray());
        return methods.rank(forSale, control, watcher).orElseGet(() -> {
            BitSet larger = withoutSingles(forSale);
            Value least = value(new int[0]).above(scale().grid());
            IntFunction<Value> atMost = atMostWith(new int[0], larger, control::isStopped);
            Ranking ranking = Ranking.oneByOne(
                    this,
                    larger.stream()
                            .filter(group -> atMost.apply(group).reaches(least))
                            .toArray(),
                    control);
            if (larger.equals(forSale)) {
                return ranking;
            }
            Ranking ofMembers = game.rank(control);
            Stream<Ranking.Entry> singles = ofMembers.entries.stream()
                    .flatMap(entry -> Arrays.stream(groups.holding(entry.site))
                            .filter(groups::isSingle)
                            .mapToObj(group ->
                                    new Ranking.Entry(group, entry.value, entry.change, entry.stranded, entry.error)));
            return new Ranking(
                    ranking.baseline,
                    Stream.concat(ranking.entries.stream(), singles).collect(Collectors.toList()),
                    false,
                    Math.min(ranking.share, ofMembers.share),
                    false);
        });
    }

    @Override
    public Search newSearch(MipSolver mip) {
        Search search = methods.newSearch(this, mip).orElseGet(() -> new GenericSearch(this, methods.cuts()));
        return new Search() {
            @Override
            public void presolve(Bounds bounds, Control control) {
                search.presolve(bounds, control);
            }

            @Override
            public void narrow(Bounds bounds, Control control) {
                if (!bounds.isClosed() && !bounds.minimisesPrice()) {
                    startFromMembers(bounds, mip, control.share(START_SHARE));
                }
                search.narrow(bounds, control);
            }

            @Override
            public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
                return search.greedy(prices, budget, stopped);
            }
        };
    }

    /** The cheapest groups of some members cost no more than those do, and do at least as much harm. */
    private void startFromMembers(Bounds bounds, MipSolver mip, Control control) {
        int[] cheapest = new int[game.siteCount()];
        Arrays.setAll(cheapest, site -> {
            int best = -1;
            for (int group : Double.isFinite(game.price(site)) ? groups.holding(site) : new int[0]) {
                best = best < 0 || bounds.prices().of(group) < bounds.prices().of(best) ? group : best;
            }
            return best;
        });
        Bounds ofMembers = Bounds.within(
                game, bounds.prices().takenFrom(cheapest), bounds.next().budget(), new int[0], game.value(new int[0]));
        methods.findStart(ofMembers, mip, control);
        if (ofMembers.plan().length > 0) {
            bounds.offer(Arrays.stream(ofMembers.plan())
                    .map(site -> cheapest[site])
                    .distinct()
                    .toArray());
        }
    }
}
