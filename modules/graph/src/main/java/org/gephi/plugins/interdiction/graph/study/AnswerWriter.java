package org.gephi.plugins.interdiction.graph.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Sensor;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** Puts a solution in the user's terms: all that the games share here, and the rest by their reader. */
final class AnswerWriter<E extends Evidence> {
    private final Question question;
    private final Snapshot snapshot;
    private final Scenario scenario;
    private final GameReader<E> reader;
    private final Answer.Draft draft = new Answer.Draft();

    AnswerWriter(Question question, Snapshot snapshot, GameReader<E> reader) {
        this.question = question;
        this.snapshot = snapshot;
        this.reader = reader;
        scenario = snapshot.scenario();
    }

    /** The solution is the curve's last point, if there is a curve. */
    Answer write(Solution<E> solution, List<CurvePoint<E>> curve, double seconds, List<String> notes) {
        Figures figures = figures(solution, Double.NaN, seconds);
        for (CurvePoint<E> point : curve) {
            draft.curve.add(figures(
                    draft.curve.size() == curve.size() - 1 ? solution : point.solution, point.greedy, point.seconds));
        }
        Headline words = new Headline(question, figures, reader.subject(), reader.toAmount(reader.valueBefore()));
        draft.headline = words.sentences(
                reader.specialEffect(solution.evidence()), scenario.installed.isEmpty() ? "sensor" : "new sensor");
        draft.brief = words.brief();
        draft.badge = words.badge();
        draft.quantity = reader.subject().substring(0, 1).toUpperCase(Locale.ROOT)
                + reader.subject().substring(1);
        draft.baseline = reader.toAmount(reader.baseline());
        draft.notes.addAll(notes);
        draft.tables.add(sensorTable(solution));
        if (curve.isEmpty() || question.essential) {
            draft.keyTables.addAll(draft.tables);
        }
        BitSet guarded = (BitSet) scenario.installed.clone();
        Arrays.stream(solution.plan()).forEach(guarded::set);
        guarded.stream().mapToObj(snapshot::site).forEach(draft.guarded::add);
        reader.describe(solution.evidence(), guarded, draft);
        addCells(solution, curve, guarded);
        addUsed(seconds);
        if (curve.isEmpty()) {
            draft.facts.putAll(figures.facts);
        } else {
            draft.reply = "";
            draft.facts.put(
                    "points", draft.curve.stream().map(point -> point.facts).collect(Collectors.toList()));
            draft.facts.put("seconds", figures.facts.get("seconds"));
        }
        draft.facts.put("inputs", snapshot.inputs());
        return new Answer(draft, figures, snapshot.nodes(), snapshot.edges());
    }

    private Figures figures(Solution<E> solution, double greedy, double seconds) {
        double value = reader.toAmount(solution.value());
        double limit = solution.goal().isTarget() ? solution.bound() : reader.toAmount(solution.bound());
        boolean proved =
                Double.isFinite(solution.bound()) || (solution.outcome() == Outcome.OPTIMAL && Double.isFinite(limit));
        double bound = proved ? limit : Double.NaN;
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        if (!question.budgets.isEmpty()) {
            facts.put("budget", solution.goal().amount());
            facts.put("greedy", reader.toAmount(greedy));
        }
        facts.put("status", solution.outcome().key());
        facts.put("value", value);
        facts.put("bound", bound);
        facts.put("baseline", reader.toAmount(reader.baseline()));
        facts.put("spent", solution.spent());
        facts.put("interdicted", sensorFacts(solution));
        facts.putAll(new TreeMap<>(reader.facts(solution.evidence())));
        facts.put("nodes", snapshot.nodes().size());
        facts.put("edges", snapshot.edges().size());
        facts.put("seconds", Math.rint(seconds * 1e4) / 1e4);
        return new Figures(solution, value, bound, reader.toAmount(greedy), facts);
    }

    private List<Map<String, @Nullable Object>> sensorFacts(Solution<E> solution) {
        List<Map<String, @Nullable Object>> all = new ArrayList<>();
        for (Sensor sensor : solution.sensors()) {
            Map<String, @Nullable Object> facts = Figures.identify(snapshot.site(sensor.site()));
            facts.put("value_if_failed", reader.toAmount(sensor.valueIfFailed()));
            if (question.essential) {
                facts.put("essential", sensor.essential().orElse(null));
            }
            all.add(facts);
        }
        scenario.installed.stream().forEach(site -> {
            Map<String, @Nullable Object> facts = Figures.identify(snapshot.site(site));
            facts.put("existing", true);
            all.add(facts);
        });
        return all;
    }

    private TextTable sensorTable(Solution<E> solution) {
        List<List<String>> rows = new ArrayList<>();
        for (Sensor sensor : solution.sensors()) {
            rows.add(sensorRow(
                    sensor.site(),
                    Wording.number(scenario.price[sensor.site()]),
                    Wording.value(reader.toAmount(sensor.valueIfFailed())),
                    sensor.essential().map(yes -> yes ? "yes" : "no").orElse("unknown")));
        }
        scenario.installed.stream().forEach(site -> rows.add(sensorRow(site, "already there", "", "")));
        String remark = rows.isEmpty()
                ? "None."
                : question.essential || solution.outcome() != Outcome.OPTIMAL
                        ? ""
                        : "Other plans may be just as good. To see which sensors they all share, ask for the"
                                + " essential sensors.";
        return new TextTable(
                "Interdicted " + question.sites.name().toLowerCase(Locale.ROOT),
                asked(
                        question.sites.noun,
                        "Id",
                        "Price",
                        question.measure.noun + " with it",
                        "Result without it",
                        "In every optimal plan"),
                rows,
                remark);
    }

    private List<String> sensorRow(int site, String price, String ifFailed, String essential) {
        Element element = snapshot.site(site);
        double guarded = question.measure.fromCost(scenario.guarded[site]);
        return asked(
                Names.of(element),
                String.valueOf(element.getId()),
                price,
                Double.isInfinite(guarded) ? "closed" : Wording.number(guarded),
                ifFailed,
                essential);
    }

    /** Without the last cell, unless the essential sensors were asked for. */
    private List<String> asked(String... cells) {
        return List.of(cells).subList(0, cells.length - (question.essential ? 0 : 1));
    }

    /** Those of every game, for nodes or for edges. */
    static Set<ResultColumn> columns(Question question, Sites table) {
        Set<ResultColumn> columns = table.pick(
                EnumSet.of(ResultColumn.ROLE),
                EnumSet.of(ResultColumn.ROLE, ResultColumn.INTERDICTED, ResultColumn.EFFECTIVE_COST));
        if (table == question.sites) {
            columns.add(ResultColumn.INTERDICTED);
            columns.addAll(question.essential ? Set.of(ResultColumn.ESSENTIAL) : Set.of());
            columns.addAll(question.budgets.isEmpty() ? Set.of() : Set.of(ResultColumn.FIRST_BUDGET));
        }
        return columns;
    }

    private void addCells(Solution<E> solution, List<CurvePoint<E>> curve, BitSet guarded) {
        BitSet nodes = question.sites.pick(guarded, new BitSet());
        BitSet edges = question.sites.pick(new BitSet(), guarded);
        draft.nodeCells.put(ResultColumn.INTERDICTED, nodes::get);
        draft.nodeCells.put(
                ResultColumn.ROLE,
                node -> (scenario.sources.get(node)
                                ? Role.SOURCE
                                : scenario.sinks.get(node)
                                        ? Role.SINK
                                        : Role.of(nodes.get(node), draft.nodesOnPath.get(node)))
                        .label());
        draft.edgeCells.put(ResultColumn.INTERDICTED, edges::get);
        draft.edgeCells.put(
                ResultColumn.ROLE,
                edge -> Role.of(edges.get(edge), draft.edgesOnPath.get(edge)).label());
        draft.edgeCells.put(
                ResultColumn.EFFECTIVE_COST,
                edge -> question.measure.fromCost(edges.get(edge) ? scenario.guarded[edge] : scenario.cost[edge]));
        Map<Integer, Boolean> essential = new HashMap<>();
        solution.sensors().forEach(sensor -> sensor.essential().ifPresent(yes -> essential.put(sensor.site(), yes)));
        Map<Integer, Double> firstBudget = new HashMap<>();
        curve.forEach(point -> point.solution
                .sensors()
                .forEach(sensor -> firstBudget.putIfAbsent(
                        sensor.site(), point.solution.goal().amount())));
        question.sites
                .pick(draft.nodeCells, draft.edgeCells)
                .putAll(Map.of(ResultColumn.ESSENTIAL, essential::get, ResultColumn.FIRST_BUDGET, firstBudget::get));
        draft.legend.putAll(
                Map.of(Role.INTERDICTED, question.sites.mark, Role.BOTH, question.sites.markOnPath, Role.OTHER, ""));
    }

    private void addUsed(double seconds) {
        draft.used.putAll(reader.travellers());
        draft.used.putAll(snapshot.inputs());
        if (!scenario.installed.isEmpty()) {
            draft.used.put("With no sensors at all", Wording.number(draft.baseline));
        }
        draft.used.put(
                "Method",
                question.method.name().toLowerCase(Locale.ROOT) + ", "
                        + Decimals.format(Math.rint(seconds * 1000) / 1000) + " s");
    }
}
