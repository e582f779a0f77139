package org.gephi.plugins.interdiction.graph.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Sensor;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Curve;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Worth;
import org.gephi.plugins.interdiction.graph.check.Finding;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** Puts a solution in the user's terms: all that the games share here, and the rest by their reader. */
final class AnswerWriter<E extends Evidence> {
    private final Question question;
    private final Snapshot snapshot;
    private final Scenario scenario;
    private final GameReader<E> reader;
    private final List<Finding> findings;
    private final Answer.Draft draft = new Answer.Draft();

    /** The points of a stopped curve mostly share one plan, which is put into words once. */
    private final IdentityHashMap<E, Map<String, @Nullable Object>> evidenceFacts = new IdentityHashMap<>();

    private final Map<List<Sensor>, List<Map<String, @Nullable Object>>> sensorFacts = new HashMap<>();

    AnswerWriter(Question question, Snapshot snapshot, GameReader<E> reader, List<Finding> findings) {
        this.findings = findings;
        this.question = question;
        this.snapshot = snapshot;
        this.reader = reader;
        scenario = snapshot.scenario();
    }

    /**
     * The solution is the curve's last point, if there is a curve. The rival is the top of the ranking, with its value.
     */
    Answer write(
            Solution<E> solution,
            List<CurvePoint<E>> curve,
            double seconds,
            List<String> notes,
            Optional<Map.Entry<int[], Value>> rival) {
        SensorTable<E> sensors = new SensorTable<>(question, snapshot, reader, solution);
        Optional<ProtectionWriter<E>> protection = protectionOf(solution);
        List<Figures> points = new ArrayList<>();
        for (CurvePoint<E> point : curve) {
            boolean last = points.size() == curve.size() - 1;
            points.add(figures(
                    last ? solution : point.solution,
                    last ? sensors : new SensorTable<>(question, snapshot, reader, point.solution),
                    last ? protection : protectionOf(point.solution),
                    reader.worth(point.greedy),
                    point.seconds));
        }
        Figures figures = curve.isEmpty()
                ? figures(solution, sensors, protection, Worth.of(Double.NaN), seconds)
                : points.get(points.size() - 1);
        draft.figures = figures;
        draft.curve =
                new Curve(points, question.isProtectionCurve ? "Protection" : "Budget", !question.protects.isEmpty());
        Worth before = reader.before(solution.evidence());
        Headline words = new Headline(question, figures, reader.subject(), before);
        draft.question = Headline.question(question, reader.who());
        draft.sentence = protection
                .map(own -> own.sentence(question.sites.noun.toLowerCase(Locale.ROOT), before, figures.outcome))
                .orElseGet(() -> words.sentence(
                        reader.specialEffect(solution.evidence()),
                        scenario.installed.isEmpty() ? "sensor" : "new sensor"));
        draft.proof = protection.map(own -> own.proof(figures.outcome)).orElseGet(words::proof);
        protection.ifPresent(own -> own.describe(question.sites, draft));
        draft.lengths = edge -> question.measure == Measure.COST ? scenario.cost[edge] : 1;
        draft.brief = words.brief();
        draft.badge = words.badge();
        draft.quantity = reader.subject().substring(0, 1).toUpperCase(Locale.ROOT)
                + reader.subject().substring(1);
        draft.baseline = reader.baseline(solution.evidence());
        draft.notes.addAll(notes);
        draft.notes.addAll(reader.notes());
        sensors.addTo(draft);
        rival.ifPresent(plan -> draft.tables.add(comparison(solution, plan.getKey(), reader.worth(plan.getValue()))));
        if (curve.isEmpty() || question.essential) {
            draft.keyTables.addAll(draft.tables);
        }
        BitSet guarded = (BitSet) scenario.installed.clone();
        scenario.withTwins(solution.plan()).forEach(guarded::set);
        guarded.stream().mapToObj(snapshot::site).forEach(draft.guarded::add);
        Siege.note(scenario, question.sites, solution.plan(), guarded).ifPresent(draft.notes::add);
        reader.describe(solution, guarded, draft);
        PlanCells.add(question, scenario, solution, curve, guarded, draft);
        addUsed(seconds);
        if (curve.isEmpty()) {
            draft.facts.putAll(figures.facts);
        } else {
            draft.reply = "";
            draft.facts.put("points", points.stream().map(point -> point.facts).collect(Collectors.toList()));
            draft.facts.put("seconds", Math.rint(seconds * 1e4) / 1e4);
        }
        draft.facts.put("inputs", snapshot.inputs());
        return Finishing.answer(draft, snapshot, findings);
    }

    private Optional<ProtectionWriter<E>> protectionOf(Solution<E> solution) {
        return solution.defence().map(defence -> new ProtectionWriter<>(snapshot, reader, solution, defence));
    }

    private TextTable comparison(Solution<E> solution, int[] rival, Worth worth) {
        String best = solution.outcome() == Outcome.OPTIMAL ? "Best plan" : "This plan";
        return new TextTable(
                "Beside the ranking",
                List.of("", "Result", question.sites.noun + "s"),
                List.of(
                        List.of(
                                best,
                                reader.worth(solution.evidence()).words(),
                                SiteNames.list(snapshot, solution.plan())),
                        List.of("Top of the ranking", worth.words(), SiteNames.list(snapshot, rival))),
                "The second row spends the same budget on what does most harm alone.");
    }

    private Figures figures(
            Solution<E> solution,
            SensorTable<E> sensors,
            Optional<ProtectionWriter<E>> protection,
            Worth greedy,
            double seconds) {
        Worth value = reader.worth(solution.evidence());
        boolean sampled = reader.expansion() > 1;
        Outcome outcome = sampled && solution.outcome() == Outcome.OPTIMAL ? Outcome.ESTIMATE : solution.outcome();
        Worth limit = solution.goal().isTarget()
                ? Worth.of(solution.bound().amount)
                : outcome == Outcome.OPTIMAL ? value : reader.bound(solution);
        boolean proved = solution.bound().isFinite() || (outcome == Outcome.OPTIMAL && Double.isFinite(limit.amount));
        Worth bound = sampled
                ? Worth.of(Double.NaN)
                : protection.map(own -> own.bound).orElse(proved ? limit : Worth.of(Double.NaN));
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        if (question.isCurve()) {
            facts.put("budget", solution.goal().amount());
        }
        if (question.isCurve() && protection.isEmpty()) {
            facts.put("greedy", greedy.amount);
            Figures.putStranded(facts, "greedy_stranded", greedy);
        }
        facts.put("status", outcome.key());
        facts.put("value", value.amount);
        facts.put("bound", bound.amount);
        Figures.putStranded(facts, "stranded_bound", bound);
        facts.put("baseline", reader.baseline(solution.evidence()));
        protection.ifPresent(own -> own.addFacts(facts));
        facts.put("spent", solution.spent());
        facts.put("interdicted", sensorFacts.computeIfAbsent(solution.sensors(), any -> sensors.facts()));
        facts.putAll(
                evidenceFacts.computeIfAbsent(solution.evidence(), evidence -> new TreeMap<>(reader.facts(evidence))));
        facts.put("nodes", snapshot.nodes().size());
        facts.put("edges", snapshot.edges().size());
        facts.put("seconds", Math.rint(seconds * 1e4) / 1e4);
        double budget = question.isProtectionCurve
                ? solution.defence().orElseThrow().budget
                : solution.goal().amount();
        return new Figures(
                solution,
                budget,
                outcome,
                value,
                bound,
                protection.map(own -> own.unprotected).orElse(greedy),
                facts);
    }

    private void addUsed(double seconds) {
        draft.used.putAll(reader.travellers());
        draft.used.putAll(snapshot.inputs());
        if (!scenario.installed.isEmpty()) {
            draft.used.put(
                    "With no sensors at all", Worth.orUnlimited(draft.baseline).words());
        }
        draft.used.put(
                "Method",
                question.method.name().toLowerCase(Locale.ROOT) + ", "
                        + Decimals.format(Math.rint(seconds * 1000) / 1000) + " s");
    }
}
