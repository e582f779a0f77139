package org.gephi.plugins.interdiction.graph.analysis.curve;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;

/** Collects results by budget, and makes a chart of them. Where anything is stranded, that is what is drawn. */
public final class BudgetChart {
    private final GameAdapter<?> adapter;
    private final NavigableMap<Double, Figures> points;
    private final boolean strands;

    public BudgetChart(GameAdapter<?> adapter, NavigableMap<Double, Figures> points) {
        this.adapter = adapter;
        this.points = points;
        strands = points.values().stream().anyMatch(point -> point.value.stranded > 0);
    }

    boolean strands() {
        return strands;
    }

    private Point2D point(double budget, ObjectiveValue value) {
        return new Point2D.Double(budget, strands && !Double.isNaN(value.amount) ? value.stranded : value.amount);
    }

    private List<Point2D> where(Predicate<Figures> wanted) {
        return points.entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(entry -> point(entry.getKey(), entry.getValue().value))
                .collect(Collectors.toList());
    }

    /** For every budget of a range, beside a rival's values. */
    Chart beside(String axis, String name, String rivalName, NavigableMap<Double, ObjectiveValue> rival) {
        return chart(
                axis,
                new Chart.Series(name, Chart.Kind.STEPS, Style.INTERDICTED, where(any -> true)),
                new Chart.Series(
                        rivalName,
                        Chart.Kind.DASHED_STEPS,
                        Style.USED,
                        rival.entrySet().stream()
                                .map(entry -> point(entry.getKey(), entry.getValue()))
                                .collect(Collectors.toList())));
    }

    /**
     * For some of a range's budgets. Steps join two proved points that are equal or have no budget between them, and a
     * dashed line joins any others.
     */
    public Chart partial(BiPredicate<Double, Double> hasBudgetBetween) {
        List<Point2D> known = new ArrayList<>();
        List<Point2D> open = new ArrayList<>();
        points.forEach((budget, high) -> {
            Map.Entry<Double, Figures> low =
                    Objects.requireNonNullElse(points.lowerEntry(budget), Map.entry(budget, high));
            boolean isKnown = low.getValue().outcome == Outcome.OPTIMAL
                    && high.outcome == Outcome.OPTIMAL
                    && (low.getValue().value.isSameAs(high.value) || !hasBudgetBetween.test(low.getKey(), budget));
            (isKnown ? known : open)
                    .addAll(List.of(
                            point(low.getKey(), low.getValue().value),
                            point(budget, high.value),
                            new Point2D.Double(budget, Double.NaN)));
        });
        return chart(
                "Budget of the attack",
                new Chart.Series("", Chart.Kind.STEPS, Style.INTERDICTED, known),
                new Chart.Series("", Chart.Kind.DASHED_LINE, Style.INTERDICTED, open));
    }

    private Chart chart(String axis, Chart.Series own, Chart.Series other) {
        List<Point2D> cutOff = where(point -> point.value.isCutOff());
        boolean isRising =
                !cutOff.isEmpty() && points.lastEntry().getValue().value.isCutOff();
        return new Chart(
                axis,
                strands ? adapter.strandedLabel() : adapter.quantity.label(),
                List.of(
                        own,
                        other,
                        new Chart.Series(
                                "not proved",
                                Chart.Kind.RINGS,
                                Style.INTERDICTED,
                                where(point -> point.outcome != Outcome.OPTIMAL)),
                        new Chart.Series(
                                isRising ? "no route from here on" : "no route up to here",
                                Chart.Kind.THRESHOLD,
                                Style.OTHER,
                                cutOff.isEmpty() ? cutOff : List.of(cutOff.get(isRising ? 0 : cutOff.size() - 1)))),
                List.of());
    }
}
