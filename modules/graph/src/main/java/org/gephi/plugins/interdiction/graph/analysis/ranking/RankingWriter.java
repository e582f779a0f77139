package org.gephi.plugins.interdiction.graph.analysis.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Widths;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.jspecify.annotations.Nullable;

/** Puts a ranking in the user's terms. */
final class RankingWriter {
    /** So many sites are highlighted. */
    private static final int TOP = 10;

    private static final int ESTIMATE_DIGITS = 5;

    private final GraphSites sites;
    private final GameAdapter<?> adapter;
    private final Ranking ranking;
    private final boolean estimated;
    /** Whether the baseline is unlimited, so that any change is an infinite one. */
    private final boolean unlimited;

    private final Answer.Draft draft;

    RankingWriter(GameAdapter<?> adapter, Ranking ranking) {
        this.adapter = adapter;
        this.ranking = ranking;
        sites = adapter.sites;
        estimated = ranking.isEstimate;
        draft = Answers.begin(adapter, RankingType.FAMILY);
        draft.baseline = adapter.toAmount(ranking.baseline.value);
        unlimited =
                !adapter.objective(Value.of(ranking.baseline.value)).isCutOff() && Double.isInfinite(draft.baseline);
    }

    Answer write(Control control) {
        double seconds = control.seconds();
        draft.question = "Which " + sites.kind.noun + " alone most hinders " + adapter.who() + "?";
        draft.sentence = headline();
        draft.brief = draft.sentence;
        draft.markHeader = List.of(sites.kind.heading(), "Result", "Change");
        if (!sites.kind.isNodes()) {
            draft.parts.add(new Widths(RankingType.HARM, "harm of that edge alone", false));
        }
        draft.badge = estimated ? "estimate" : ranking.share < 1 ? "in part" : "done";
        draft.notes.addAll(ranking.share < 1 ? List.of(stopped(control)) : adapter.notes());
        draft.addKeyTable(table());
        addCells();
        draft.used.put("Time", Answers.time(seconds));
        draft.facts.put(
                "status",
                ranking.share < 1
                        ? (control.isCancelled() ? Outcome.CANCELLED : Outcome.TIME_LIMIT).key()
                        : estimated ? Outcome.ESTIMATE.key() : "exact");
        draft.facts.put("baseline", draft.baseline);
        addElements();
        Answers.putExtent(draft.facts, adapter.snapshot, seconds);
        return Answers.finish(draft, adapter);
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
        String noun = sites.kind.noun;
        if (ranking.entries.isEmpty()) {
            return "No " + noun + " alone changes the " + adapter.quantity.subject + ", which is "
                    + (unlimited ? "unlimited" : Wording.value(draft.baseline)) + ".";
        }
        Ranking.Entry worst = ranking.entries.get(0);
        double amount = adapter.toAmount(worst.value);
        String effect = strands(worst)
                ? "it strands trips of weight " + shown(stranded(worst))
                : Double.isInfinite(amount)
                        ? "it cuts the sink off"
                        : "the " + adapter.quantity.subject + " " + adapter.quantity.verb() + " from "
                                + (unlimited ? "unlimited" : shown(draft.baseline)) + " to " + shown(amount);
        long cutting = ranking.entries.stream()
                .filter(entry -> !unlimited && cutsOff(entry))
                .count();
        return (estimated ? "By estimate, the" : "The") + " most critical " + noun + " is "
                + sites.name(worst.site) + ": alone, " + effect + ". Of "
                + Names.count(sites.kind.pick(draft.nodes, draft.edges).elements.size(), noun) + ", "
                + String.format(
                        Locale.ROOT,
                        "%,d",
                        ranking.entries.stream()
                                .mapToLong(entry -> sites.elements(entry.site).size())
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
        return Decimals.tidySum(entry.stranded.doubleValue());
    }

    private boolean cutsOff(Ranking.Entry entry) {
        return unlimited || strands(entry) || Double.isInfinite(adapter.toAmount(entry.value));
    }

    private double change(Ranking.Entry entry) {
        return Decimals.tidy(Math.abs(adapter.change(entry, draft.baseline)), Tolerances.CHANCE_DIGITS);
    }

    private TextTable table() {
        boolean stranding = ranking.entries.stream().anyMatch(entry -> stranded(entry) > 0);
        List<String> header = new ArrayList<>(List.of("Rank", sites.kind.heading(), "Id", "Result", "Change"));
        header.addAll(estimated ? List.of("Standard error") : List.of());
        header.addAll(stranding ? List.of("Stranded") : List.of());
        List<List<String>> rows = new ArrayList<>();
        for (Ranking.Entry entry : ranking.entries) {
            List<String> row = new ArrayList<>(List.of(
                    String.valueOf(rows.size() + 1),
                    sites.name(entry.site),
                    sites.ids(entry.site),
                    shown(adapter.toAmount(entry.value)),
                    cutsOff(entry) ? "" : (adapter.quantity.rises ? "+" : "-") + shown(change(entry))));
            row.addAll(
                    estimated
                            ? List.of(cutsOff(entry) ? "" : Wording.number(Decimals.tidy(entry.error, 2)))
                            : List.of());
            row.addAll(stranding ? List.of(stranded(entry) > 0 ? shown(stranded(entry)) : "") : List.of());
            rows.add(row);
            if (rows.size() <= TOP) {
                draft.marks.add(Mark.ranked(
                        rows.size(),
                        RankingType.CRITICAL,
                        sites.elements(entry.site),
                        List.of(row.get(1), row.get(3), row.get(4))));
            }
        }
        return new TextTable(
                "Ranking",
                header,
                rows,
                rows.isEmpty()
                        ? "It is empty."
                        : "The result is the " + adapter.quantity.subject + " with that one interdicted"
                                + (stranding && ranking.strandedFirst ? ", without the trips that it strands" : "")
                                + ". The best plan of several is often not the top of this list.");
    }

    private void addElements() {
        List<Map<String, @Nullable Object>> all = new ArrayList<>();
        List<RankedElement> elements = new ArrayList<>();
        for (Ranking.Entry entry : ranking.entries) {
            for (Element element : sites.elements(entry.site)) {
                RankedElement ranked = new RankedElement(
                        element,
                        adapter.toAmount(entry.value),
                        stranded(entry),
                        estimated ? Decimals.tidy(entry.error, 3) : 0);
                Map<String, @Nullable Object> facts = adapter.snapshot.identify(element);
                facts.put("value", ranked.value);
                facts.putAll(adapter.facts(entry));
                if (estimated) {
                    facts.put("standard_error", ranked.standardError);
                }
                all.add(facts);
                elements.add(ranked);
            }
        }
        draft.facts.put("ranking", all);
        draft.parts.add(new RankingResult(elements, ranking.share == 1 && !estimated));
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
        Layer layer = sites.kind.pick(draft.nodes, draft.edges);
        double[] harm = new double[sites.cells.size()];
        int[] rank = new int[harm.length];
        for (int i = 0; i < ranking.entries.size(); i++) {
            Ranking.Entry entry = ranking.entries.get(i);
            for (int member : sites.members(entry.site).toArray()) {
                if (i < TOP) {
                    layer.roles.put(member, RankingType.CRITICAL);
                }
                rank[member] = i + 1;
                harm[member] = cutsOff(entry)
                        ? Decimals.tidy(
                                highest * (strands(entry) ? 1.5 + stranded(entry) / mostStranded / 2 : 2),
                                Tolerances.CHANCE_DIGITS)
                        : change(entry);
            }
        }
        layer.put(RankingType.HARM, member -> harm[member]);
        layer.put(RankingType.RANK, member -> rank[member] > 0 ? rank[member] : null);
        draft.legend.putAll(Map.of(RankingType.CRITICAL, sites.kind.mark + ", for the first " + TOP, Role.OTHER, ""));
    }
}
