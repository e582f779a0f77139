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
import org.gephi.plugins.interdiction.core.search.PlannedSite;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Curve;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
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
    private final GameAdapter<E> adapter;
    private final List<Finding> findings;
    private final Answer.Draft draft = new Answer.Draft();

    /** The points of a stopped curve mostly share one plan, which is put into words once. */
    private final IdentityHashMap<E, Map<String, @Nullable Object>> evidenceFacts = new IdentityHashMap<>();

    private final Map<List<PlannedSite>, List<Map<String, @Nullable Object>>> sensorFacts = new HashMap<>();

    AnswerWriter(Question question, Snapshot snapshot, GameAdapter<E> adapter, List<Finding> findings) {
        this.findings = findings;
        this.question = question;
        this.snapshot = snapshot;
        this.adapter = adapter;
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
        InterdictedSitesTable<E> sensors = new InterdictedSitesTable<>(question, snapshot, adapter, solution);
        Optional<ProtectionWriter<E>> protection = protectionOf(solution);
        List<Figures> points = new ArrayList<>();
        for (CurvePoint<E> point : curve) {
            boolean last = points.size() == curve.size() - 1;
            points.add(figures(
                    last ? solution : point.solution,
                    last ? sensors : new InterdictedSitesTable<>(question, snapshot, adapter, point.solution),
                    last ? protection : protectionOf(point.solution),
                    adapter.objective(point.greedy),
                    point.seconds));
        }
        Figures figures = curve.isEmpty()
                ? figures(solution, sensors, protection, ObjectiveValue.of(Double.NaN), seconds)
                : points.get(points.size() - 1);
        draft.figures = figures;
        draft.curve =
                new Curve(points, question.isProtectionCurve ? "Protection" : "Budget", !question.protects.isEmpty());
        ObjectiveValue before = adapter.before(solution.evidence());
        Headline words = new Headline(question, figures, adapter.subject(), before);
        draft.question = Headline.question(question, adapter.who());
        draft.sentence = protection
                .map(own -> own.sentence(question.sites.noun.toLowerCase(Locale.ROOT), before, figures.outcome))
                .orElseGet(() -> words.sentence(
                        adapter.specialEffect(solution.evidence()),
                        scenario.installed.isEmpty() ? "sensor" : "new sensor"));
        draft.proof = protection.map(own -> own.proof(figures.outcome)).orElseGet(words::proof);
        protection.ifPresent(own -> own.describe(question.sites, draft));
        draft.lengths = edge -> question.measure == Measure.COST ? scenario.cost[edge] : 1;
        draft.brief = words.brief();
        draft.badge = words.badge();
        draft.quantity = adapter.subject().substring(0, 1).toUpperCase(Locale.ROOT)
                + adapter.subject().substring(1);
        draft.baseline = adapter.baseline(solution.evidence());
        draft.notes.addAll(notes);
        draft.notes.addAll(adapter.notes());
        sensors.addTo(draft);
        rival.ifPresent(
                plan -> draft.tables.add(comparison(solution, plan.getKey(), adapter.objective(plan.getValue()))));
        if (curve.isEmpty() || question.essential) {
            draft.keyTables.addAll(draft.tables);
        }
        BitSet interdicted = (BitSet) scenario.installed.clone();
        scenario.withTwins(solution.plan()).forEach(interdicted::set);
        interdicted.stream().mapToObj(snapshot::site).forEach(draft.interdicted::add);
        TrivialCutWarning.note(scenario, question.sites, solution.plan(), interdicted)
                .ifPresent(draft.notes::add);
        adapter.describe(solution, interdicted, draft);
        PlanCells.add(question, scenario, solution, curve, interdicted, draft);
        addUsed(seconds);
        if (curve.isEmpty()) {
            draft.facts.putAll(figures.facts);
        } else {
            draft.reply = "";
            draft.facts.put("points", points.stream().map(point -> point.facts).collect(Collectors.toList()));
            draft.facts.put("seconds", Math.rint(seconds * 1e4) / 1e4);
        }
        draft.facts.put("inputs", snapshot.inputs());
        return AnswerAssembler.answer(draft, snapshot, findings);
    }

    private Optional<ProtectionWriter<E>> protectionOf(Solution<E> solution) {
        return solution.defence().map(defence -> new ProtectionWriter<>(snapshot, adapter, solution, defence));
    }

    private TextTable comparison(Solution<E> solution, int[] rival, ObjectiveValue objective) {
        String best = solution.outcome() == Outcome.OPTIMAL ? "Best plan" : "This plan";
        return new TextTable(
                "Beside the ranking",
                List.of("", "Result", question.sites.noun + "s"),
                List.of(
                        List.of(
                                best,
                                adapter.objective(solution.evidence()).words(),
                                SiteNames.list(snapshot, solution.plan())),
                        List.of("Top of the ranking", objective.words(), SiteNames.list(snapshot, rival))),
                "The second row spends the same budget on what does most harm alone.");
    }

    private Figures figures(
            Solution<E> solution,
            InterdictedSitesTable<E> sensors,
            Optional<ProtectionWriter<E>> protection,
            ObjectiveValue greedy,
            double seconds) {
        ObjectiveValue value = adapter.objective(solution.evidence());
        boolean sampled = adapter.expansion() > 1;
        Outcome outcome = sampled && solution.outcome() == Outcome.OPTIMAL ? Outcome.ESTIMATE : solution.outcome();
        ObjectiveValue limit = solution.goal().isTarget()
                ? ObjectiveValue.of(solution.bound().amount)
                : outcome == Outcome.OPTIMAL ? value : adapter.bound(solution);
        boolean proved = solution.bound().isFinite() || (outcome == Outcome.OPTIMAL && Double.isFinite(limit.amount));
        ObjectiveValue bound = sampled
                ? ObjectiveValue.of(Double.NaN)
                : protection.map(own -> own.bound).orElse(proved ? limit : ObjectiveValue.of(Double.NaN));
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
        facts.put("baseline", adapter.baseline(solution.evidence()));
        protection.ifPresent(own -> own.addFacts(facts));
        facts.put("spent", solution.spent());
        facts.put("interdicted", sensorFacts.computeIfAbsent(solution.sensors(), any -> sensors.facts()));
        facts.putAll(
                evidenceFacts.computeIfAbsent(solution.evidence(), evidence -> new TreeMap<>(adapter.facts(evidence))));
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
        draft.used.putAll(adapter.travellers());
        draft.used.putAll(snapshot.inputs());
        if (!scenario.installed.isEmpty()) {
            draft.used.put(
                    "With no sensors at all",
                    ObjectiveValue.orUnlimited(draft.baseline).words());
        }
        draft.used.put(
                "Method",
                question.method.name().toLowerCase(Locale.ROOT) + ", "
                        + Decimals.format(Math.rint(seconds * 1000) / 1000) + " s");
    }
}
