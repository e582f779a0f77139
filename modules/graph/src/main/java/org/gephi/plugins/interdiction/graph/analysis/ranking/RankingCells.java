package org.gephi.plugins.interdiction.graph.analysis.ranking;

import java.util.function.IntFunction;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.jspecify.annotations.Nullable;

/** A ranking's columns. They are worked out when a cell is first read, which for most estimates is never. */
final class RankingCells {
    /** So many sites have the role of the most critical. */
    private static final int TOP = 10;

    private final GameAdapter<?> adapter;
    private final RankedValues values;
    private final Ranking ranking;
    /** By node or edge. */
    private final double[] harm;

    private final double[] stranded;
    private final int[] rank;
    private volatile boolean isFilled;

    RankingCells(GameAdapter<?> adapter, RankedValues values) {
        this.adapter = adapter;
        this.values = values;
        ranking = values.ranking;
        harm = new double[adapter.sites.cells.size()];
        stranded = new double[harm.length];
        rank = new int[harm.length];
    }

    void addTo(Answer.Draft draft) {
        Layer layer = adapter.sites.kind.pick(draft.nodes, draft.edges);
        draft.nodes.put(ResultColumn.ROLE, node -> Role.OTHER.label);
        put(
                layer,
                ResultColumn.ROLE,
                member -> (rank[member] > 0 && rank[member] <= TOP && harm[member] >= 0
                                ? RankingType.CRITICAL
                                : Role.OTHER)
                        .label);
        put(layer, RankingType.HARM, member -> harm[member]);
        put(layer, RankingType.RANK, member -> rank[member] > 0 ? rank[member] : null);
        double always = RankedValues.stranded(ranking.baseline);
        put(
                layer,
                RankingType.STRANDED,
                member -> adapter.totalWeight() == 0 ? null : rank[member] > 0 ? stranded[member] : (Object) always);
    }

    private void put(Layer layer, ResultColumn column, IntFunction<@Nullable Object> cell) {
        layer.put(column, member -> {
            if (!isFilled) {
                fill();
            }
            return cell.apply(member);
        });
    }

    /** What cuts something off scores from one and a half to two times the highest change, by how much it strands. */
    private synchronized void fill() {
        double highest = ranking.entries.stream()
                .filter(entry -> !values.strands(entry))
                .mapToDouble(values::change)
                .filter(change -> change > 0 && Double.isFinite(change))
                .max()
                .orElse(1);
        double mostStranded = ranking.entries.stream()
                .mapToDouble(RankedValues::stranded)
                .max()
                .orElse(0);
        for (int i = 0; i < ranking.entries.size(); i++) {
            Ranking.Entry entry = ranking.entries.get(i);
            double change = values.strands(entry)
                    ? highest * (1.5 + RankedValues.stranded(entry) / mostStranded / 2)
                    : Double.isInfinite(values.change(entry)) ? 2 * highest : values.change(entry);
            // A member of several groups stands with the worst.
            for (int member : adapter.sites
                    .members(entry.site)
                    .filter(own -> rank[own] == 0)
                    .toArray()) {
                rank[member] = i + 1;
                harm[member] = Decimals.tidy(change, Tolerances.CHANCE_DIGITS);
                stranded[member] = RankedValues.stranded(entry);
            }
        }
        isFilled = true;
    }
}
