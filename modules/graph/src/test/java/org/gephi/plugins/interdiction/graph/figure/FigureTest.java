package org.gephi.plugins.interdiction.graph.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.files.drawing.Typeface;
import org.gephi.plugins.interdiction.files.place.IndexedGraph;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.files.place.Positions;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.curve.BudgetCurveType;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.Effect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureTest {
    private final TestGraph test = new TestGraph();
    private FigureFormat format = FigureFormat.USUAL;
    private final List<Map.Entry<String, Rectangle2D>> texts = new ArrayList<>();

    private List<String> draw(Settings form) {
        Figure figure = new Figure(test.solve(form), test.model, true, format);
        texts.clear();
        figure.paint(new Canvas() {
            @Override
            public void stroke(Shape shape, Color color, double width, double dash) {
                assertThat(shape.getBounds2D().getWidth()).isFinite();
            }

            @Override
            public void fill(Shape shape, Color color) {
                assertThat(shape.getBounds2D().getWidth()).isFinite();
            }

            @Override
            public void text(String text, double x, double baseline, double size, Color color) {
                assertThat(size).isGreaterThanOrEqualTo(6);
                texts.add(Map.entry(
                        text,
                        new Rectangle2D.Double(x, baseline - 0.72 * size, Typeface.width(text, size), 0.9 * size)));
            }

            @Override
            public void within(Rectangle2D frame, Runnable action) {
                action.run();
            }
        });
        for (int i = 0; i < texts.size(); i++) {
            Rectangle2D box = texts.get(i).getValue();
            assertThat(new Rectangle2D.Double(0, 0, figure.width(), figure.height()).contains(box))
                    .as(texts.get(i).getKey())
                    .isTrue();
            assertThat(texts.subList(0, i))
                    .as(texts.get(i).getKey())
                    .noneMatch(other -> other.getValue().intersects(box));
        }
        return texts.stream().map(Map.Entry::getKey).collect(Collectors.toList());
    }

    /** A square grid whose corner is s. */
    private void grid(int side, String sink, Random random) {
        IntFunction<String> id = node -> node == 0 ? "s" : sink.equals("n" + node) ? "t" : "n" + node;
        for (int node = 0; node < side * side; node++) {
            test.node(id.apply(node)).setLabel("Place number " + node);
            for (int next :
                    new int[] {node % side + 1 < side ? node + 1 : -1, node + side < side * side ? node + side : -1}) {
                if (next >= 0) {
                    test.set(
                            test.edge(node + "-" + next, id.apply(node), id.apply(next), false),
                            "g",
                            1 + random.nextInt(3));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"route,false,0,0", "route,true,0,0", "trips,false,0,1", "flow,false,0,5", "route,false,2,0"})
    void everySiteIsNumberedAndNoTextIsOnAnother(String game, boolean onNodes, int protect, int seed) {
        grid(7, "n48", new Random(seed));
        Settings form = TestGraph.settings(game.equals("route") && protect == 0 ? 14 : 2)
                .set(Registry.GAME, game)
                .set(ProtectionOptions.PROTECT, protect == 0 ? "" : "2")
                .set(SiteOptions.KIND, onNodes ? SiteKind.NODES : SiteKind.EDGES)
                .set(CostMeasure.COST, "g")
                .set(CostMeasure.INSTANCE.effect, "delay")
                .set(Effect.DELAY, "3")
                .set(CapacityMeasure.CAPACITY, "g")
                .set(CapacityMeasure.INSTANCE.effect, "factor")
                .set(Effect.FACTOR, "0.5");
        List<String> before = test.state();
        List<String> numbers = test.solve(form).tables.stream()
                .filter(table -> table.header.get(0).equals("No."))
                .flatMap(table -> table.rows.stream().map(row -> row.get(0)))
                .collect(Collectors.toList());

        assertThat(draw(form))
                .containsAll(numbers)
                .contains("1")
                .anyMatch(text -> text.startsWith("slowed") || text.equals("restricted"));
        assertThat(texts.stream().anyMatch(text -> text.getKey().startsWith("width: ")))
                .isEqualTo(!game.equals("route"));
        assertThat(test.state()).isEqualTo(before);
        assertThat(test.graph.getNodes().toArray()).allMatch(node -> node.x() == 0);
    }

    @Test
    void aLargePlanIsDrawnWithoutNumbers() {
        grid(7, "n48", new Random(1));
        Settings form = TestGraph.settings(45)
                .set(CostMeasure.COST, "g")
                .set(CostMeasure.INSTANCE.effect, "delay")
                .set(Effect.DELAY, "1");
        assertThat(test.solve(form).marks).hasSizeGreaterThan(20);
        assertThat(draw(form)).contains("slowed").doesNotContain("1", "2");
    }

    @ParameterizedTest
    @CsvSource({"ranking,60", "ranking,180", "curve,90", "curve,250"})
    void aChartFitsBesideOrBelowTheMapAndATitleHasTwoLines(String analysis, int width) {
        grid(7, "n48", new Random(1));
        format = new FigureFormat("Long words ".repeat(60), width, FigureFormat.Content.BOTH);
        List<String> drawn = draw(TestGraph.settings(2)
                .set(Registry.GAME, "trips")
                .set(Registry.ANALYSIS, analysis)
                .set(BudgetCurveType.BUDGETS, "0:2:1")
                .set(CostMeasure.COST, "g"));
        assertThat(drawn).filteredOn(text -> text.contains("Long words")).hasSize(2);
        assertThat(drawn).anyMatch(text -> text.equals("Budget of the attack") || text.endsWith("(%)"));
    }

    @Test
    void aTinyPlanOnALargeMapIsCroppedTo() {
        grid(40, "n82", new Random(1));
        assertThat(draw(TestGraph.settings(2)))
                .contains("whole network", "Place number 0", "Place number 82", "1", "2");
    }

    @Test
    void sensorsUnderAnEndGetADetail() {
        List.of("sa", "sb", "am", "bm", "mt")
                .forEach(id -> test.set(
                        test.edge(id, id.substring(0, 1), id.substring(1), true),
                        "interdiction_cost",
                        id.startsWith("s") ? 1 : 9));
        test.node("a").setPosition(2, 2);
        test.node("b").setPosition(2, -2);
        test.node("m").setPosition(500, 50);
        test.node("t").setPosition(1000, 0);
        assertThat(draw(TestGraph.settings(2)))
                .contains("1", "2")
                .filteredOn("A"::equals)
                .hasSize(2);
    }

    @Test
    void aNetworkWithNoPositionsIsDrawnToItsLengths() {
        grid(15, "n224", new Random(2));
        List<Point2D> points = Placement.of(test.model).points(edge -> 1);
        IndexedGraph graph = Placement.of(test.model).graph;
        assertThat(IntStream.range(0, graph.edges.length)
                        .mapToObj(edge -> points.get(graph.tail[edge]).distance(points.get(graph.head[edge]))))
                .allMatch(length -> length > 0.7 && length < 1.7);
    }

    @Test
    void aMapIsWantedOnlyWhereThereIsNoLayout() {
        grid(8, "n63", new Random(3));
        Random random = new Random(4);
        for (Node node : test.graph.getNodes().toArray()) {
            int number = Integer.parseInt(node.getLabel().substring("Place number ".length()));
            test.set(node, "lon", 10.0 + number % 8);
            test.set(node, "lat", 60.0 + Math.floorDiv(number, 8));
            node.setPosition(1000 * random.nextFloat(), 1000 * random.nextFloat());
        }
        assertThat(Placement.of(test.model).wantsMap()).isTrue();
        Positions.showMap(Placement.of(test.model));
        assertThat(Placement.of(test.model).wantsMap()).isFalse();
        assertThat((test.node("t").x() - test.node("s").x())
                        / (test.node("t").y() - test.node("s").y()))
                .isCloseTo(0.446f, offset(0.001f));
        test.graph.getNodes().forEach(node -> node.setPosition(node.y(), node.x()));
        assertThat(Placement.of(test.model).wantsMap()).isFalse();
        assertThat(Placement.of(test.model).map()).isEmpty();
    }
}
