package org.gephi.plugins.interdiction.graph.study;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.check.Finding;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** Puts a ranking in the user's terms. */
final class RankingWriter {
    /** So many sites are highlighted. */
    private static final int TOP = 10;

    private static final int ESTIMATE_DIGITS = 5;

    private final Question question;
    private final Snapshot snapshot;
    private final GameAdapter<?> adapter;
    private final Ranking ranking;
    private final boolean estimated;
    /** Whether the baseline is, so that any change is an infinite one. */
    private boolean unlimited;

    private final Answer.Draft draft = new Answer.Draft();

    RankingWriter(Question question, Snapshot snapshot, GameAdapter<?> adapter, Ranking ranking) {
        this.question = question;
        this.snapshot = snapshot;
        this.adapter = adapter;
        this.ranking = ranking;
        estimated = adapter.expansion() > 1 || (ranking.share < 1 && question.trips.isPresent());
    }

    static Set<ResultColumn> columns(Question question, Sites table) {
        Set<ResultColumn> columns = table == question.sites
                ? EnumSet.of(ResultColumn.HARM, ResultColumn.RANK)
                : EnumSet.noneOf(ResultColumn.class);
        columns.addAll(question.highlight ? Set.of(ResultColumn.ROLE) : Set.of());
        return columns;
    }

    Answer write(Control control, List<Finding> findings) {
        double seconds = control.seconds();
        draft.title = "Critical Links";
        draft.baseline = adapter.toAmount(ranking.baseline.value);
        unlimited =
                !adapter.objective(Value.of(ranking.baseline.value)).isCutOff() && Double.isInfinite(draft.baseline);
        draft.question = Headline.question(question, adapter.who());
        draft.sentence = headline();
        draft.brief = draft.sentence;
        draft.lengths = edge -> question.measure == Measure.COST ? snapshot.scenario().cost[edge] : 1;
        draft.markHeader = List.of(question.sites.noun, "Result", "Change");
        draft.widths = question.sites == Sites.EDGES ? Map.entry(ResultColumn.HARM, "harm of that edge alone") : null;
        draft.badge = estimated ? "estimate" : ranking.share < 1 ? "in part" : "done";
        draft.notes.addAll(ranking.share < 1 ? List.of(stopped(control)) : adapter.notes());
        draft.tables.add(table());
        draft.keyTables.addAll(draft.tables);
        addCells();
        draft.used.putAll(adapter.travellers());
        draft.used.putAll(snapshot.inputs());
        draft.used.put("Time", Decimals.format(Math.rint(seconds * 1000) / 1000) + " s");
        draft.facts.put(
                "status",
                ranking.share < 1
                        ? (control.isCancelled() ? Outcome.CANCELLED : Outcome.TIME_LIMIT).key()
                        : estimated ? Outcome.ESTIMATE.key() : "exact");
        draft.facts.put("baseline", draft.baseline);
        draft.facts.put("ranking", facts());
        draft.facts.put("nodes", snapshot.nodes().size());
        draft.facts.put("edges", snapshot.edges().size());
        draft.facts.put("seconds", Math.rint(seconds * 1e4) / 1e4);
        draft.facts.put("inputs", snapshot.inputs());
        return AnswerAssembler.answer(draft, snapshot, findings);
    }

    private String stopped(Control control) {
        return (control.isCancelled() ? "The run was cancelled" : "Time ran out") + " with "
                + (int) (100 * ranking.share) + "% done. "
                + (estimated
                        ? "All figures are estimates, scaled up from the origins that were reached,"
                                + " which are a random sample."
                        : "The sites that were not reached are missing.");
    }

    private String headline() {
        String noun = question.sites.noun.toLowerCase(Locale.ROOT);
        if (ranking.entries.isEmpty()) {
            return "No " + noun + " alone changes the " + adapter.subject() + ", which is "
                    + (unlimited ? "unlimited" : Wording.value(draft.baseline)) + ".";
        }
        Ranking.Entry worst = ranking.entries.get(0);
        double amount = adapter.toAmount(worst.value);
        String effect = strands(worst)
                ? "it strands trips of weight " + shown(stranded(worst))
                : Double.isInfinite(amount)
                        ? "it cuts the sink off"
                        : "the " + adapter.subject() + " " + question.measure.worsens + " from "
                                + (unlimited ? "unlimited" : shown(draft.baseline)) + " to " + shown(amount);
        long cutting = ranking.entries.stream()
                .filter(entry -> !unlimited && cutsOff(entry))
                .count();
        return (estimated ? "By estimate, the" : "The") + " most critical " + noun + " is "
                + SiteNames.of(snapshot, worst.site) + ": alone, " + effect + ". Of "
                + Names.count(
                        question.sites
                                .<List<?>>pick(snapshot.nodes(), snapshot.edges())
                                .size(),
                        noun) + ", "
                + String.format(
                        Locale.ROOT,
                        "%,d",
                        ranking.entries.stream()
                                .mapToLong(entry ->
                                        SiteNames.elements(snapshot, entry.site).size())
                                .sum())
                + " can change anything alone"
                + (cutting > 0
                        ? "; the first " + (cutting == 1 ? "cuts" : cutting + " of the ranking cut") + " something off."
                        : ".");
    }

    private String shown(double amount) {
        return Wording.value(estimated ? Decimals.tidy(amount, ESTIMATE_DIGITS) : amount);
    }

    private boolean strands(Ranking.Entry entry) {
        return ranking.strandedFirst && entry.stranded.compareTo(ranking.baseline.stranded) > 0;
    }

    private static double stranded(Ranking.Entry entry) {
        return Measure.COST.fromCost(entry.stranded.doubleValue());
    }

    private boolean cutsOff(Ranking.Entry entry) {
        return unlimited || strands(entry) || Double.isInfinite(adapter.toAmount(entry.value));
    }

    private double change(Ranking.Entry entry) {
        return Decimals.tidy(Math.abs(adapter.change(entry, draft.baseline)), Tolerances.CHANCE_DIGITS);
    }

    private TextTable table() {
        boolean stranding = ranking.entries.stream().anyMatch(entry -> stranded(entry) > 0);
        List<String> header = new ArrayList<>(List.of("Rank", question.sites.noun, "Id", "Result", "Change"));
        header.addAll(estimated ? List.of("Standard error") : List.of());
        header.addAll(stranding ? List.of("Stranded") : List.of());
        List<List<String>> rows = new ArrayList<>();
        for (Ranking.Entry entry : ranking.entries) {
            List<String> row = new ArrayList<>(List.of(
                    String.valueOf(rows.size() + 1),
                    SiteNames.of(snapshot, entry.site),
                    SiteNames.ids(snapshot, entry.site),
                    shown(adapter.toAmount(entry.value)),
                    cutsOff(entry) ? "" : (question.measure.isMilder(0, 1) ? "+" : "-") + shown(change(entry))));
            row.addAll(
                    estimated
                            ? List.of(cutsOff(entry) ? "" : Wording.number(Decimals.tidy(entry.error, 2)))
                            : List.of());
            row.addAll(stranding ? List.of(stranded(entry) > 0 ? shown(stranded(entry)) : "") : List.of());
            rows.add(row);
            if (rows.size() <= TOP) {
                draft.marks.add(new Mark(
                        row.get(0),
                        Role.CRITICAL,
                        SiteNames.elements(snapshot, entry.site),
                        List.of(row.get(1), row.get(3), row.get(4))));
            }
        }
        return new TextTable(
                "Ranking",
                header,
                rows,
                rows.isEmpty()
                        ? "It is empty."
                        : "The result is the " + adapter.subject() + " with that one interdicted"
                                + (stranding && ranking.strandedFirst ? ", without the trips that it strands" : "")
                                + ". The best plan of several is often not the top of this list.");
    }

    private List<Map<String, @Nullable Object>> facts() {
        List<Map<String, @Nullable Object>> all = new ArrayList<>();
        for (Ranking.Entry entry : ranking.entries) {
            SiteNames.elements(snapshot, entry.site).forEach(element -> {
                Map<String, @Nullable Object> facts = snapshot.identify(element);
                facts.put("value", adapter.toAmount(entry.value));
                facts.putAll(adapter.facts(entry));
                if (estimated) {
                    facts.put("standard_error", Decimals.tidy(entry.error, 3));
                }
                all.add(facts);
                draft.interdicted.add(element);
            });
        }
        return all;
    }

    /** What cuts something off scores from one and a half to two times the highest change, by how much it strands. */
    private void addCells() {
        double highest = ranking.entries.stream()
                .filter(entry -> !cutsOff(entry))
                .mapToDouble(this::change)
                .max()
                .orElse(1);
        double mostStranded = ranking.entries.stream()
                .mapToDouble(RankingWriter::stranded)
                .max()
                .orElse(0);
        double[] harm = new double[snapshot.scenario().price.length];
        int[] rank = new int[harm.length];
        for (int i = 0; i < ranking.entries.size(); i++) {
            Ranking.Entry entry = ranking.entries.get(i);
            for (int site : snapshot.scenario().withTwins(entry.site).toArray()) {
                rank[site] = i + 1;
                harm[site] = cutsOff(entry)
                        ? Decimals.tidy(
                                highest * (strands(entry) ? 1.5 + stranded(entry) / mostStranded / 2 : 2),
                                Tolerances.CHANCE_DIGITS)
                        : change(entry);
            }
        }
        IntFunction<@Nullable Object> top =
                site -> (rank[site] > 0 && rank[site] <= TOP ? Role.CRITICAL : Role.OTHER).label();
        question.sites.pick(draft.edgeCells, draft.nodeCells).put(ResultColumn.ROLE, other -> Role.OTHER.label());
        question.sites
                .pick(draft.nodeCells, draft.edgeCells)
                .putAll(Map.of(
                        ResultColumn.HARM,
                        site -> harm[site],
                        ResultColumn.RANK,
                        site -> rank[site] > 0 ? rank[site] : null,
                        ResultColumn.ROLE,
                        top));
        draft.legend.putAll(Map.of(Role.CRITICAL, question.sites.mark + ", for the first " + TOP, Role.OTHER, ""));
    }
}
