package org.gephi.plugins.interdiction.graph.analysis.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.analysis.Lists;
import org.gephi.plugins.interdiction.graph.analysis.plan.InterdictedElements;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.AnswerList;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.jspecify.annotations.Nullable;

/** All scenarios side by side: for scripts, as tables, and as a chart. */
final class ScenarioList<E extends Evidence> {
    final List<String> names;
    final List<Map<String, @Nullable Object>> facts = new ArrayList<>();

    private final GameAdapter<E> adapter;
    private final GraphSites sites;
    private final Chances chances;
    private final Evaluation<E> evaluation;
    private final Optional<Evaluation<?>> unprotected;
    private final List<ResultColumn> columns;

    ScenarioList(
            GameAdapter<E> adapter,
            Question question,
            List<ResultColumn> columns,
            Chances chances,
            Evaluation<E> evaluation,
            Optional<Evaluation<?>> unprotected) {
        this.adapter = adapter;
        this.columns = columns;
        this.chances = chances;
        this.evaluation = evaluation;
        this.unprotected = unprotected;
        sites = adapter.sites.ungrouped();
        names = question.get(ScenarioType.SCENARIOS).stream()
                .map(ListedScenario::nameOf)
                .collect(Collectors.toList());
        IntStream.range(0, names.size()).mapToObj(this::factsOf).forEach(facts::add);
    }

    private Map<String, @Nullable Object> factsOf(int scenario) {
        Map<String, @Nullable Object> own = new LinkedHashMap<>(Map.of("name", names.get(scenario)));
        own.put("chance", chances.of(scenario));
        own.put("failed", sites.elementCount(evaluation.failed.get(scenario)));
        own.put("value", evaluation.values[scenario].amount);
        own.putAll(evaluation.facts(scenario));
        unprotected.ifPresent(without -> {
            own.put("value_unprotected", without.values[scenario].amount);
            Figures.putStranded(own, "stranded_unprotected", without.values[scenario]);
        });
        return own;
    }

    private String harm(Evaluation<?> of, int scenario) {
        return adapter.harm(of.before, of.values[scenario]).cell;
    }

    void addTo(Answer.Draft draft, int shown, IntFunction<Answer> views) {
        List<String> header = new ArrayList<>(List.of(
                "No.", "Scenario", "Chance", Names.capitalised(adapter.action.done), "Harm", adapter.quantity.noun));
        unprotected.ifPresent(any -> header.add("Without protection"));
        TextTable table = new TextTable(
                "The scenarios",
                header,
                names.size(),
                i -> {
                    List<String> row = new ArrayList<>(List.of(
                            String.valueOf(i + 1),
                            names.get(i),
                            Wording.share(chances.of(i)),
                            Wording.number(evaluation.failed.get(i).length),
                            harm(evaluation, i),
                            evaluation.values[i].words()));
                    unprotected.ifPresent(without -> row.add(harm(without, i)));
                    return row;
                },
                names.size() > 1 ? "What follows is for scenario " + (shown + 1) + "." : "");
        if (!chances.isCertain()) {
            draft.addKeyTable(table);
        }
        draft.parts.add(new AnswerList(
                new TextTable(
                        "",
                        List.of("#", "Scenario", "Harm"),
                        names.size(),
                        i -> List.of(String.valueOf(i + 1), names.get(i), harm(evaluation, i)),
                        ""),
                shown,
                Optional.of(views)));
        draft.files.put(ScenarioType.FILE, out -> Lists.writeCsv(facts, out));
        draft.files.put(
                ScenarioType.PLACES,
                out -> CsvWriter.writeRows(
                        rows -> IntStream.range(0, names.size()).forEach(scenario -> listPlaces(scenario, rows)), out));
    }

    /** Only the first scenario's header is passed on. */
    private void listPlaces(int scenario, Consumer<List<String>> out) {
        AtomicBoolean isHeader = new AtomicBoolean(true);
        Consumer<List<String>> rows = row -> {
            boolean heads = isHeader.getAndSet(false);
            if (!heads || scenario == 0) {
                out.accept(Stream.concat(Stream.of(heads ? "scenario" : names.get(scenario)), row.stream())
                        .collect(Collectors.toList()));
            }
        };
        int[] failed = evaluation.failed.get(scenario);
        if (!adapter.listPlaces(failed, rows)) {
            Answer.Draft draft = Answers.begin(adapter, Family.PLANS);
            InterdictedElements.describe(adapter, sites, failed, evaluation.evidence(scenario), draft);
            draft.edges.joinWaysBack(adapter.snapshot::wayBack);
            listCells(draft, rows);
        }
    }

    /** The game's columns of the nodes, or if it has none, those of the edges. */
    private void listCells(Answer.Draft draft, Consumer<List<String>> rows) {
        boolean ofNodes = columns.stream().anyMatch(column -> column.belongsIn(true, false));
        Layer layer = ofNodes ? draft.nodes : draft.edges;
        List<ResultColumn> own = Stream.concat(Stream.of(ResultColumn.INTERDICTED), columns.stream())
                .filter(column -> column.belongsIn(ofNodes, sites.kind.isNodes()))
                .collect(Collectors.toList());
        rows.accept(Stream.concat(Stream.of("Id", "Label"), own.stream().map(column -> column.id))
                .collect(Collectors.toList()));
        for (int i = 0; i < layer.elements.size(); i++) {
            int row = i;
            Element element = layer.elements.get(row);
            rows.accept(Stream.concat(
                            Stream.of(String.valueOf(element.getId()), adapter.snapshot.reader.labels.brief(element)),
                            own.stream()
                                    .map(column ->
                                            Lists.cell(layer.cellsOf(column).apply(row))))
                    .collect(Collectors.toList()));
        }
    }

    /** The worst few; with a protection, each beside itself without that. Empty for a single bar. */
    Optional<Chart> chart(int shown) {
        Evaluation<?> order = unprotected.orElse(evaluation);
        int sign = adapter.quantity.rises ? -1 : 1;
        List<Integer> drawn = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> -order.values[i].stranded)
                        .thenComparingDouble(i -> sign * order.values[i].amount))
                .limit(Lists.BARS / (unprotected.isPresent() ? 2 : 1))
                .collect(Collectors.toList());
        if (unprotected.isPresent()) {
            return Lists.chart(
                    adapter,
                    evaluation.before,
                    drawn.stream().flatMap(i -> Stream.of(names.get(i), "")).collect(Collectors.toList()),
                    drawn.stream()
                            .flatMap(i -> Stream.of(order.values[i], evaluation.values[i]))
                            .collect(Collectors.toList()),
                    bar -> bar % 2 == 0 ? Style.INTERDICTED : Style.PROTECTED,
                    Map.of(Style.INTERDICTED, "without protection", Style.PROTECTED, "with it"));
        }
        return Lists.chart(
                        adapter,
                        evaluation.before,
                        drawn.stream().map(names::get).collect(Collectors.toList()),
                        drawn.stream().map(i -> evaluation.values[i]).collect(Collectors.toList()),
                        bar -> drawn.get(bar) == shown ? Style.INTERDICTED : Style.OTHER,
                        Map.of(Style.INTERDICTED, "on the map", Style.OTHER, "other scenarios"))
                .filter(any -> drawn.size() > 1);
    }
}
