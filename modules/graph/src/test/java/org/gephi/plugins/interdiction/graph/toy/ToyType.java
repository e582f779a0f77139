package org.gephi.plugins.interdiction.graph.toy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.check.Checks;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.game.Quantity;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.read.Amounts;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.openide.util.lookup.ServiceProvider;

/**
 * A whole game in one file, which the tests of the command line and of the panel find as they find any other. Each edge
 * has a value, and is lost if it or one of its ends is interdicted. The plan leaves the least value.
 */
@ServiceProvider(service = GameType.class, position = 900)
public final class ToyType extends GameType {
    static final AmountOption VALUE = Option.named("edge-value", "VALUE", "What an edge is worth while it is intact.")
            .row(Row.amount(Section.WEIGHT, "Value:", settings -> false))
            .proposing((settings, graph, guess) -> "1")
            .asAmount(new AmountKind("edge's value", Double.MAX_VALUE));

    static final Role LOST = new Role("lost with its node", Style.USED);
    static final ResultColumn INTACT = new ResultColumn(200, "toy_intact", Boolean.class, ResultColumn.Place.EDGES);

    public ToyType() {
        super("toy", "Toy", "Edges have values, and are lost with their ends.", List.of(VALUE), List.of(VALUE));
    }

    @Override
    public GameAdapter<?> read(GraphReader reader) {
        Snapshot snapshot = new Snapshot(reader);
        return new Adapter(
                new GraphSites(snapshot),
                Amounts.read(snapshot.edgeCells, reader.question.get(VALUE), new BitSet()).values);
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(INTACT);
    }

    @Override
    public List<Role> roles() {
        return List.of(LOST);
    }

    private static final class Intact implements Evidence {
        final BitSet edges;
        final double total;
        final ValueScale scale;

        Intact(BitSet edges, double total, ValueScale scale) {
            this.edges = edges;
            this.total = total;
            this.scale = scale;
        }

        @Override
        public double value() {
            return 0 - total;
        }

        @Override
        public Value units() {
            return Value.of(0 - scale.toUnits(total));
        }
    }

    /** Its search tries every plan. */
    private static final class Toy implements Game<Intact>, Search {
        private final Topology graph;
        private final Sites sites;
        private final double[] values;

        Toy(Topology graph, Sites sites, double[] values) {
            this.graph = graph;
            this.sites = sites;
            this.values = values;
        }

        @Override
        public int siteCount() {
            return sites.count();
        }

        @Override
        public double price(int site) {
            return sites.price(site);
        }

        @Override
        public ValueScale scale() {
            return ValueScale.ofDecimals(values.length, edge -> values[edge], values.length);
        }

        @Override
        public Value value(int[] plan) {
            return evidence(plan).units();
        }

        @Override
        public Intact evidence(int[] plan) {
            return without(IntStream.concat(Arrays.stream(plan), Arrays.stream(sites.existing()))
                    .toArray());
        }

        Intact without(int[] lost) {
            Set<Integer> nodes = sites.nodes(lost).boxed().collect(Collectors.toSet());
            BitSet edges = new BitSet();
            IntStream.range(0, values.length)
                    .filter(edge -> !nodes.contains(graph.tail(edge)) && !nodes.contains(graph.head(edge)))
                    .forEach(edges::set);
            sites.edges(lost).forEach(edges::clear);
            return new Intact(
                    edges, edges.stream().mapToDouble(edge -> values[edge]).reduce(0, Decimals::add), scale());
        }

        @Override
        public Search newSearch(MipSolver mip) {
            return this;
        }

        @Override
        public void presolve(Bounds bounds, Control control) {
            bounds.tryEverything();
        }

        @Override
        public void narrow(Bounds bounds, Control control) {
            IntStream.range(0, 1 << siteCount())
                    .forEach(mask -> bounds.offer(
                            BitSet.valueOf(new long[] {mask}).stream().toArray()));
            bounds.refute(bounds.next().score());
        }

        @Override
        public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
            return prices.sitesUpTo(0);
        }
    }

    private static final class Adapter extends GameAdapter<Intact> {
        private final Toy game;

        Adapter(GraphSites sites, double[] values) {
            super(
                    sites,
                    new Quantity("intact value", "Value", false, Unit.NONE),
                    Action.REMOVAL,
                    Checks.of(sites.snapshot));
            game = new Toy(snapshot.topology, sites.model, values);
        }

        @Override
        public Game<Intact> ungroupedGame() {
            return game;
        }

        @Override
        public String who() {
            return "the owner of the edges";
        }

        @Override
        public String readiness() {
            return "The edges are worth " + Wording.number(game.without(new int[0]).total) + ".";
        }

        @Override
        public double baseline(Intact intact) {
            return game.without(new int[0]).total;
        }

        @Override
        public Map<String, Object> facts(Intact intact) {
            return Map.of("intact_edges", intact.edges.cardinality());
        }

        @Override
        public void describe(Intact evidence, int[] plan, BitSet interdicted, Answer.Draft draft) {
            BitSet intact = evidence.edges;
            draft.edges.put(INTACT, intact::get);
            IntStream.range(0, draft.edges.elements.size())
                    .filter(edge -> !intact.get(edge))
                    .forEach(edge -> draft.edges.roles.put(edge, LOST));
            draft.legend.put(LOST, "lost with its node");
        }
    }
}
