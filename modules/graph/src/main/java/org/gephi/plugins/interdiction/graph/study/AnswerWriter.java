package org.gephi.plugins.interdiction.graph.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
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
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Sensor;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Curve;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.answer.Worth;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** Puts a solution in the user's terms: all that the games share here, and the rest by their reader. */
final class AnswerWriter<E extends Evidence> {
    private final Question question;
    private final Snapshot snapshot;
    private final Scenario scenario;
    private final GameReader<E> reader;
    private final Answer.Draft draft = new Answer.Draft();
    private final Map<Sensor, Worth> failures = new HashMap<>();

    AnswerWriter(Question question, Snapshot snapshot, GameReader<E> reader) {
        this.question = question;
        this.snapshot = snapshot;
        this.reader = reader;
        scenario = snapshot.scenario();
    }

    /** The solution is the curve's last point, if there is a curve. The rival is the top of the ranking. */
    Answer write(
            Solution<E> solution,
            List<CurvePoint<E>> curve,
            double seconds,
            List<String> notes,
            Optional<int[]> rival) {
        Figures figures = figures(solution, Worth.of(Double.NaN), seconds);
        draft.figures = figures;
        List<Figures> points = new ArrayList<>();
        for (CurvePoint<E> point : curve) {
            points.add(figures(
                    points.size() == curve.size() - 1 ? solution : point.solution,
                    reader.worth(point.greedyPlan, point.greedy),
                    point.seconds));
        }
        draft.curve =
                new Curve(points, question.isProtectionCurve ? "Protection" : "Budget", !question.protects.isEmpty());
        Headline words = new Headline(question, figures, reader.subject(), reader.before(solution.evidence()));
        draft.headline = words.sentences(
                reader.specialEffect(solution.evidence()), scenario.installed.isEmpty() ? "sensor" : "new sensor");
        protectionOf(solution).ifPresent(protection -> {
            draft.headline = protection.sentences(
                    question.sites.noun.toLowerCase(Locale.ROOT), reader.before(solution.evidence()), figures.outcome);
            protection.describe(question.sites, draft);
        });
        draft.brief = words.brief();
        draft.badge = words.badge();
        draft.quantity = reader.subject().substring(0, 1).toUpperCase(Locale.ROOT)
                + reader.subject().substring(1);
        draft.baseline = reader.baseline(solution.evidence());
        draft.notes.addAll(notes);
        draft.notes.addAll(reader.notes());
        draft.tables.add(sensorTable(solution));
        rival.ifPresent(plan -> draft.tables.add(comparison(solution, plan)));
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
            draft.facts.put("seconds", figures.facts.get("seconds"));
        }
        draft.facts.put("inputs", snapshot.inputs());
        return new Answer(draft, snapshot.nodes(), snapshot.edges());
    }

    private Optional<ProtectionWriter<E>> protectionOf(Solution<E> solution) {
        return solution.defence().map(defence -> new ProtectionWriter<>(snapshot, reader, solution, defence));
    }

    private TextTable comparison(Solution<E> solution, int[] rival) {
        Worth worth = reader.worth(reader.game().evidence(rival));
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

    private Figures figures(Solution<E> solution, Worth greedy, double seconds) {
        Worth value = reader.worth(solution.evidence());
        boolean sampled = reader.expansion() > 1;
        Outcome outcome = sampled && solution.outcome() == Outcome.OPTIMAL ? Outcome.ESTIMATE : solution.outcome();
        Worth limit = solution.goal().isTarget()
                ? Worth.of(solution.bound())
                : outcome == Outcome.OPTIMAL ? value : reader.bound(solution);
        boolean proved =
                Double.isFinite(solution.bound()) || (outcome == Outcome.OPTIMAL && Double.isFinite(limit.amount));
        Optional<ProtectionWriter<E>> protection = protectionOf(solution);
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
        facts.put("interdicted", sensorFacts(solution));
        facts.putAll(new TreeMap<>(reader.facts(solution.evidence())));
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

    private Worth ifFailed(Solution<E> solution, Sensor sensor) {
        return failures.computeIfAbsent(
                sensor,
                own -> reader.worth(
                        Arrays.stream(solution.plan())
                                .filter(site -> site != own.site())
                                .toArray(),
                        own.valueIfFailed()));
    }

    private List<Map<String, @Nullable Object>> sensorFacts(Solution<E> solution) {
        List<Map<String, @Nullable Object>> all = new ArrayList<>();
        for (Sensor sensor : solution.sensors()) {
            for (int site : scenario.withTwins(sensor.site()).toArray()) {
                Map<String, @Nullable Object> facts = snapshot.identify(snapshot.site(site));
                facts.put("value_if_failed", ifFailed(solution, sensor).amount);
                Figures.putStranded(facts, "stranded_if_failed", ifFailed(solution, sensor));
                if (question.essential) {
                    facts.put("essential", sensor.essential().orElse(null));
                }
                all.add(facts);
            }
        }
        scenario.installed.stream().forEach(site -> {
            Map<String, @Nullable Object> facts = snapshot.identify(snapshot.site(site));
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
                    ifFailed(solution, sensor).words(),
                    sensor.essential().map(yes -> yes ? "yes" : "no").orElse("unknown")));
        }
        scenario.installed.stream()
                .filter(site -> scenario.withTwins(site).allMatch(twin -> twin >= site))
                .forEach(site -> rows.add(sensorRow(site, "already there", "", "")));
        String remark = rows.isEmpty()
                ? "None."
                : question.essential || solution.outcome() != Outcome.OPTIMAL || reader.expansion() > 1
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
        String guarded = scenario.withTwins(site)
                .mapToDouble(own -> question.measure.fromCost(scenario.guarded[own]))
                .mapToObj(amount -> Double.isFinite(amount) ? Wording.number(amount) : amount == question.measure.closed ? "closed" : "unlimited")
                .distinct()
                .collect(Collectors.joining(", "));
        return asked(SiteNames.of(snapshot, site), SiteNames.ids(snapshot, site), price, guarded, ifFailed, essential);
    }

    /** Without the last cell, unless the essential sensors were asked for. */
    private List<String> asked(String... cells) {
        return List.of(cells).subList(0, cells.length - (question.essential ? 0 : 1));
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
