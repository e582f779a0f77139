package org.gephi.plugins.interdiction.graph.analysis.robustness;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.RemovalCurve;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;

/** The curves as papers print them: shares on both axes, and each strategy's R in the legend. */
final class RobustnessChart {
    /** A line keeps a point for each such share of either axis. */
    private static final double RESOLUTION = 0.002;
    /**
     * The axis ends at twice the removals after which every chosen order has less than this share of the first value.
     */
    private static final double GONE = 0.02;

    private RobustnessChart() {}

    static String nameOf(RemovalCurve.Strategy strategy) {
        return strategy == RemovalCurve.Strategy.BEST
                ? "best order found"
                : strategy.key().replace("_", ", ");
    }

    static String areaOf(RemovalCurve curve) {
        return Wording.number(Decimals.tidy(curve.area, 3));
    }

    /** The removals that bring the value down to a share of the first; -1 if none do. */
    static int removalsTo(RemovalCurve curve, double share) {
        return IntStream.range(0, curve.values.length)
                .filter(removed -> curve.values[removed] <= share * curve.values[0])
                .findFirst()
                .orElse(-1);
    }

    static Chart of(GameAdapter<?> adapter, Map<RemovalCurve.Strategy, RemovalCurve> curves) {
        int end = curves.values().stream()
                .filter(curve -> curve.runs == 1)
                .mapToInt(curve -> removalsTo(curve, GONE) <= 0
                        ? curve.order.length
                        : Math.min(curve.order.length, 2 * removalsTo(curve, GONE)))
                .max()
                .orElse(0);
        List<Chart.Series> series = new ArrayList<>();
        curves.forEach((strategy, curve) -> series.add(new Chart.Series(
                nameOf(strategy) + " (R = " + areaOf(curve) + ")",
                strategy == RemovalCurve.Strategy.DEGREE || strategy == RemovalCurve.Strategy.BETWEENNESS
                        ? Chart.Kind.DASHED_LINE
                        : Chart.Kind.LINE,
                styleOf(strategy),
                points(curve, end))));
        return new Chart(
                Names.capitalised(adapter.sites.nouns) + " " + adapter.action.done + " (%)",
                adapter.quantity.noun + " (% of the most possible)",
                series,
                List.of());
    }

    private static Style styleOf(RemovalCurve.Strategy strategy) {
        switch (strategy) {
            case BEST:
                return Style.INTERDICTED;
            case DEGREE:
            case DEGREE_RECOMPUTED:
                return Style.PROTECTED;
            case RANDOM:
                return Style.OTHER;
            default:
                return Style.SUFFERS_MOST;
        }
    }

    /** Both ends of each drop are kept. */
    private static List<Point2D> points(RemovalCurve curve, int end) {
        double[] values = curve.values;
        List<Point2D> points = new ArrayList<>();
        for (int removed = 0, last = 0; removed <= end; removed++) {
            if (removed == 0
                    || removed == end
                    || removed - last >= RESOLUTION * end
                    || values[last] - values[removed + 1] >= RESOLUTION * values[0]) {
                points.add(new Point2D.Double(
                        100.0 * removed / Math.max(1, values.length - 1),
                        curve.highest == 0 ? 0 : 100 * values[removed] / curve.highest));
                last = removed;
            }
        }
        return points;
    }
}
