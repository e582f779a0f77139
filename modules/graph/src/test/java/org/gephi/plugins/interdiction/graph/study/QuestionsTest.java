package org.gephi.plugins.interdiction.graph.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.curve.BudgetCurveType;
import org.gephi.plugins.interdiction.graph.analysis.plan.InterdictedElements;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.plan.TargetType;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.games.route.InvaderPath;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.graph.weighted.ChanceMeasure;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.Measure;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;
import org.junit.jupiter.api.Test;

/** Every combination of the planner's questions, from Gephi's columns to the answer, against trying every plan. */
class QuestionsTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Works on the Gephi graph itself, and multiplies chances without logarithms. */
    private static final class Game {
        final TestGraph test = new TestGraph();
        final Settings settings = new Settings();
        final List<Element> sites = new ArrayList<>();

        final boolean chances;
        final boolean onNodes;

        Game(Random random) {
            chances = random.nextBoolean();
            onNodes = random.nextBoolean();
            Measure measure = chances ? ChanceMeasure.INSTANCE : CostMeasure.INSTANCE;
            settings.set(WeightedOptions.MEASURE, measure)
                    .set(measure.plain, "g")
                    .set(measure.total, "d")
                    .set(SiteOptions.PRICE, "c")
                    .set(SiteOptions.KIND, onNodes ? SiteKind.NODES : SiteKind.EDGES)
                    .set(SiteOptions.EXISTING, random.nextBoolean() ? "there" : "")
                    .set(SiteOptions.FORBIDDEN, random.nextBoolean() ? "never" : "");
            for (int i = 0; i < 9; i++) {
                int from = i < 6 ? i : random.nextInt(7);
                Edge edge =
                        test.edge("e" + i, "n" + from, "n" + (i < 6 ? i + 1 : random.nextInt(7)), random.nextBoolean());
                test.set(edge, "g", chances ? (5 + random.nextInt(6)) / 10.0 : random.nextInt(4));
            }
            sites.addAll(
                    onNodes
                            ? test.graph.getNodes().toCollection()
                            : test.graph.getEdges().toCollection());
            for (Element site : sites) {
                double plain = site instanceof Edge ? number(site, "g") : chances ? 1 : 0;
                test.set(site, "c", (double) random.nextInt(4));
                test.set(
                        site,
                        "d",
                        chances
                                ? Math.min(plain, random.nextInt(8) / 10.0)
                                : random.nextInt(7) == 0 ? INF : plain + random.nextInt(5));
                test.set(site, "there", random.nextInt(6) == 0);
                test.set(site, "never", random.nextInt(6) == 0);
            }
            settings.add(TerminalOptions.SOURCES.names, List.of("n0"));
            settings.add(TerminalOptions.SINKS.names, List.of("n6"));
            test.set(test.node("n5"), "kind", "port");
            settings.set(TerminalOptions.SINKS.where, random.nextInt(3) == 0 ? "Kind=Port" : "");
            if (random.nextInt(3) == 0) {
                settings.add(TerminalOptions.SOURCES.names, List.of("n1"));
            }
        }

        static double number(Element element, String column) {
            return ((Number) element.getAttribute(column)).doubleValue();
        }

        boolean isSink(Object id) {
            return id.equals("n6") || (id.equals("n5") && settings.changes(TerminalOptions.SINKS.where));
        }

        boolean isExempt(Element site) {
            return settings.get(TerminalOptions.SOURCES.names).contains(site.getId()) || isSink(site.getId());
        }

        boolean flag(Element site, String column) {
            return !column.isEmpty() && (Boolean) site.getAttribute(column) && !isExempt(site);
        }

        double price(int plan) {
            return IntStream.range(0, sites.size())
                    .filter(i -> (plan >> i & 1) == 1)
                    .mapToObj(sites::get)
                    .mapToDouble(site -> isExempt(site)
                                    || flag(site, settings.get(SiteOptions.EXISTING))
                                    || flag(site, settings.get(SiteOptions.FORBIDDEN))
                            ? INF
                            : number(site, "c"))
                    .sum();
        }

        /** Higher is better for the planner: a cost, or minus a chance. */
        double score(int plan) {
            Predicate<Element> interdicted = site -> sites.contains(site)
                    && ((plan >> sites.indexOf(site) & 1) == 1 || flag(site, settings.get(SiteOptions.EXISTING)));
            DoubleBinaryOperator then = chances ? (a, b) -> a * b : Double::sum;
            Map<Object, Double> reach = new HashMap<>();
            settings.get(TerminalOptions.SOURCES.names).forEach(id -> reach.put(id, chances ? -1.0 : 0));
            for (int round = 0; round < 7; round++) {
                for (Edge edge : test.graph.getEdges().toArray()) {
                    for (Node from : edge.isDirected()
                            ? List.of(edge.getSource())
                            : List.of(edge.getSource(), edge.getTarget())) {
                        if (reach.containsKey(from.getId())) {
                            double left = interdicted.test(from)
                                    ? then.applyAsDouble(reach.get(from.getId()), number(from, "d"))
                                    : reach.get(from.getId());
                            reach.merge(
                                    test.graph.getOpposite(from, edge).getId(),
                                    then.applyAsDouble(left, number(edge, interdicted.test(edge) ? "d" : "g")),
                                    Math::min);
                        }
                    }
                }
            }
            return reach.keySet().stream()
                    .filter(this::isSink)
                    .mapToDouble(reach::get)
                    .min()
                    .orElseThrow();
        }
    }

    @Test
    void allCombinationsMatchBruteForce() {
        Seeds.forAll(300, random -> {
            Game game = new Game(random);
            Settings settings = game.settings;
            int[] plans = IntStream.range(0, 1 << game.sites.size())
                    .filter(plan -> game.price(plan) < INF)
                    .toArray();
            Map<Integer, Double> scores = Arrays.stream(plans)
                    .boxed()
                    .collect(Collectors.toMap(plan -> plan, plan -> Decimals.tidy(game.score(plan), 12)));
            DoubleUnaryOperator best = budget -> Arrays.stream(plans)
                    .filter(plan -> game.price(plan) <= budget)
                    .mapToDouble(scores::get)
                    .max()
                    .orElseThrow();
            double target = scores.get(plans[random.nextInt(plans.length)]);
            settings.set(Registry.ANALYSIS, List.of("budget", "target", "curve").get(random.nextInt(3)));
            settings.set(PlanOptions.BUDGET, "4");
            settings.set(BudgetCurveType.BUDGETS, "0:4:1");
            settings.set(PlanOptions.TARGET, Decimals.format(Math.abs(target)));
            settings.set(PlanOptions.ESSENTIAL, true);
            Answer answer = game.test.solveAndShow(settings);

            List<Element> bought = answer.part(InterdictedElements.class).orElseThrow().elements.stream()
                    .filter(site -> !game.flag(site, settings.get(SiteOptions.EXISTING)))
                    .collect(Collectors.toList());
            int plan = bought.stream()
                    .mapToInt(site -> 1 << game.sites.indexOf(site))
                    .sum();
            boolean forTarget = settings.get(Registry.ANALYSIS) instanceof TargetType;
            double wanted = forTarget ? target : best.applyAsDouble(4);
            int[] reaching = Arrays.stream(plans)
                    .filter(other -> scores.get(other) >= wanted)
                    .toArray();
            double allowed = forTarget
                    ? Arrays.stream(reaching).mapToDouble(game::price).min().orElseThrow()
                    : 4;
            int[] optimal = Arrays.stream(reaching)
                    .filter(other -> game.price(other) <= allowed)
                    .toArray();
            assertThat(answer.part(Figures.class).orElseThrow().outcome).isEqualTo(Outcome.OPTIMAL);
            assertThat(optimal).contains(plan);
            assertThat(answer.part(Figures.class).orElseThrow().spent).isEqualTo(game.price(plan));
            BruteForce.assertClose(answer.part(Figures.class).orElseThrow().value.amount, Math.abs(scores.get(plan)));
            for (Element site : bought) {
                Map<?, ?> facts = (Map<?, ?>) ((List<?>)
                                answer.part(Figures.class).orElseThrow().facts.get("interdicted"))
                        .get(bought.indexOf(site));
                int bit = 1 << game.sites.indexOf(site);
                assertThat(site.getAttribute("interdicted")).isEqualTo(true);
                assertThat(site.getAttribute("interdiction_essential"))
                        .isEqualTo(Arrays.stream(optimal).allMatch(other -> (other & bit) != 0));
                BruteForce.assertClose((Double) facts.get("value_if_failed"), Math.abs(scores.get(plan - bit)));
            }
            answer.part(Chart.class)
                    .map(chart -> chart.series.get(0))
                    .ifPresent(curve -> IntStream.range(0, curve.x.length)
                            .forEach(point -> BruteForce.assertClose(
                                    curve.y[point], Math.abs(best.applyAsDouble(curve.x[point])))));
            assertThat(answer.tables.get(answer.tables.size() - 1).rows)
                    .hasSameSizeAs(answer.part(InvaderPath.class).orElseThrow().edges);
        });
    }
}
