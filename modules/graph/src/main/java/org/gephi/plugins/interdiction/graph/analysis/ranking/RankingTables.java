package org.gephi.plugins.interdiction.graph.analysis.ranking;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.gephi.plugins.interdiction.graph.read.SiteKind;

/** A ranking for people: what cuts something off apart from what only hinders, with one entry for each road. */
final class RankingTables {
    /** So many entries are drawn, of both kinds together. */
    private static final int DRAWN = 10;

    private static final Role CUTS = Role.drawnOnly(Style.RANKED_FOR_CUTTING_OFF);
    private static final Role HINDERS = Role.drawnOnly(Style.RANKED);

    private static final Role HELPS = Role.drawnOnly(Style.RANKED_FOR_HELPING);
    /** And so many of those that help. */
    private static final int DRAWN_HELPING = 3;

    private final GameAdapter<?> adapter;
    private final GraphSites sites;
    private final RankedValues values;
    private final Roads roads;
    private final boolean isAbridged;

    /** Of the bars. */
    private final List<String> names = new ArrayList<>();

    private final List<List<Ranking.Entry>> cutting;
    private final List<List<Ranking.Entry>> hindering;
    /** Those that help most come first. */
    private final List<List<Ranking.Entry>> helping;

    /** With up to so many entries of each kind. */
    RankingTables(GameAdapter<?> adapter, RankedValues values, int most) {
        this.adapter = adapter;
        this.values = values;
        sites = adapter.sites;
        roads = new Roads(sites);
        Map<Boolean, List<Ranking.Entry>> byKind = values.ranking.entries.stream()
                .filter(entry -> !values.helps(entry))
                .collect(Collectors.groupingBy(values::cutsOff));
        helping = roads.group(values.ranking.entries.stream()
                .filter(values::helps)
                .sorted(Comparator.comparingDouble(entry -> entry.value))
                .collect(Collectors.toList()));
        isAbridged = byKind.values().stream().anyMatch(entries -> entries.size() > most);
        byKind.replaceAll((cutsOff, entries) -> entries.subList(0, Math.min(most, entries.size())));
        cutting = roads.group(byKind.getOrDefault(true, List.of()));
        hindering = roads.group(byKind.getOrDefault(false, List.of()));
    }

    void addTo(Answer.Draft draft) {
        String heading = Names.capitalised(sites.noun);
        addSentences(draft);
        draft.markHeader = List.of(heading, "Harm alone");
        int drawnCutting = Math.min(cutting.size(), Math.max(DRAWN / 2, DRAWN - hindering.size()));
        int drawnHindering = Math.min(hindering.size(), DRAWN - drawnCutting);
        List<Point2D> cuts = draw(draft, cutting.subList(0, drawnCutting), CUTS, 0);
        List<Point2D> rest = draw(draft, hindering.subList(0, drawnHindering), HINDERS, drawnCutting);
        List<Point2D> gains = draw(
                draft,
                helping.subList(0, Math.min(DRAWN_HELPING, helping.size())),
                HELPS,
                drawnCutting + drawnHindering);
        if (Stream.concat(
                        cutting.stream().limit(drawnCutting), hindering.stream().limit(drawnHindering))
                .anyMatch(group -> group.size() > 1)) {
            draft.proof = (draft.proof + " The segments of one road share a number.").trim();
        }
        String hinders = adapter.quantity.rises
                ? "causes detours"
                : "reduces the " + adapter.quantity.noun.toLowerCase(Locale.ROOT);
        draft.legend.putAll(Map.of(CUTS, "cuts something off", HINDERS, hinders, HELPS, "helps"));
        if (!cutting.isEmpty()) {
            draft.addKeyTable(table(Names.capitalised(sites.nouns) + " that cut something off", cutting, "C", ""));
        }
        draft.addKeyTable(table(
                Names.capitalised(sites.nouns) + " that " + hinders.replaceFirst("s ", " "),
                hindering,
                hinderingPrefix(),
                (hindering.isEmpty() ? "There are none. " : "")
                        + "The worst plan of several is often not the top of a ranking."));
        if (!helping.isEmpty()) {
            draft.addKeyTable(table(
                    Names.capitalised(sites.nouns) + " whose " + adapter.action.noun() + " helps",
                    helping,
                    "H",
                    "Travellers who each take their own best route can all be better off with less choice."));
        }
        if (!draft.marks.isEmpty()) {
            draft.parts.add(new Chart(
                    values.shareAxis(!cuts.isEmpty(), !rest.isEmpty(), !gains.isEmpty()),
                    "",
                    List.of(
                            new Chart.Series("cuts something off", Chart.Kind.BARS, CUTS.style, cuts),
                            new Chart.Series(hinders, Chart.Kind.BARS, HINDERS.style, rest),
                            new Chart.Series("helps", Chart.Kind.BARS, HELPS.style, gains)),
                    names));
        }
    }

    /** Where there are both kinds, each is numbered on its own. */
    private String hinderingPrefix() {
        return cutting.isEmpty() ? "" : "D";
    }

    private void addSentences(Answer.Draft draft) {
        List<String> sentences = new ArrayList<>();
        cutting.stream()
                .limit(1)
                .forEach(group -> sentences.add(doing(group) + " alone " + values.harm(group.get(0)).full + "."));
        hindering.stream()
                .limit(1)
                .forEach(group -> sentences.add((sentences.isEmpty()
                                ? doing(group) + " alone "
                                : "Of those that cut nothing off, " + Names.uncapitalised(doing(group))
                                        + " is the worst: it ")
                        + values.harm(group.get(0)).full + "."));
        if (sentences.isEmpty()) {
            draft.lead = "No " + sites.noun + " alone does any harm.";
            draft.detail = (adapter.standing(values.before) + " " + mostHelpful()).trim();
            return;
        }
        draft.lead =
                values.ranking.isEstimate ? "By estimate, " + Names.uncapitalised(sentences.get(0)) : sentences.get(0);
        draft.detail = sentences.size() > 1 ? sentences.get(1) : values.harm(values.ranking.entries.get(0)).detail;
        draft.detail = (draft.detail + " " + mostHelpful()).trim();
        if (isAbridged) {
            return;
        }
        int all = sites.groups.isPresent()
                ? sites.model.count()
                : sites.kind.equals(SiteKind.FACILITIES)
                        ? sites.cells.size() - sites.neverInterdicted().cardinality()
                        : sites.kind.pick(draft.nodes, draft.edges).elements.size();
        draft.proof = (values.ranking.share < 1 || values.ranking.isEstimate ? "" : standing() + sites.choices() + ". ")
                + "Of " + Names.count(all, sites.noun) + ", "
                + Wording.number(elementsIn(cutting) + elementsIn(hindering)) + " can do harm alone"
                + (cutting.isEmpty()
                        ? "."
                        : ", and " + Wording.number(elementsIn(cutting)) + " of those can cut something off.");
    }

    /** Empty if nothing helps. */
    private String mostHelpful() {
        int count = elementsIn(helping);
        return count == 0
                ? ""
                : (count == 1 ? "" : Names.count(count, adapter.action.noun()) + " help. ") + doing(helping.get(0))
                        + (count == 1 ? " helps: it " : " helps most: it ")
                        + values.harm(helping.get(0).get(0)).brief + ".";
    }

    /** How the first entry compares with the others of its kind. */
    private String standing() {
        List<List<Ranking.Entry>> groups = cutting.isEmpty() ? hindering : cutting;
        Ranking.Entry worst = groups.get(0).get(0);
        long ties = groups.stream()
                .skip(1)
                .map(group -> group.get(0))
                .filter(entry -> entry.change == worst.change && entry.stranded.compareTo(worst.stranded) == 0)
                .count();
        return "No other " + sites.noun + (cutting.isEmpty() ? " does more harm alone" : " cuts off more alone")
                + (ties == 0
                        ? ""
                        : ", but " + Wording.number((double) ties) + " more in the ranking "
                                + (ties == 1 ? "ties" : "tie") + " with the first");
    }

    private int elementsIn(List<List<Ranking.Entry>> groups) {
        return groups.stream()
                .flatMap(List::stream)
                .mapToInt(entry -> sites.groups.isPresent()
                        ? 1
                        : sites.elements(entry.site).size())
                .sum();
    }

    private String doing(List<Ranking.Entry> group) {
        return adapter.action.doing(briefName(group));
    }

    private String briefName(List<Ranking.Entry> group) {
        int site = group.get(0).site;
        return sites.groupName(site)
                .or(() -> sites.snapshot.reader.labels.own(sites.elements(site).get(0)))
                .orElseGet(() -> sites.name(site));
    }

    /** Marks some groups on the map, and returns their bars, which are numbered from the first. */
    private List<Point2D> draw(Answer.Draft draft, List<List<Ranking.Entry>> groups, Role role, int first) {
        List<Point2D> bars = new ArrayList<>();
        for (List<Ranking.Entry> group : groups) {
            int[] own = group.stream().mapToInt(entry -> entry.site).toArray();
            sites.kind.pick(draft.nodes, draft.edges).shade(sites.members(own), role);
            draft.marks.add(new Mark(
                    (role.equals(CUTS) ? "C" : role.equals(HELPS) ? "H" : hinderingPrefix()) + (bars.size() + 1),
                    role,
                    sites.elements(own),
                    List.of(roads.name(group), values.harm(group.get(0)).cell)));
            names.add(draft.marks.get(draft.marks.size() - 1).number + ":  " + briefName(group));
            bars.add(new Point2D.Double(first + bars.size(), 100 * Math.abs(values.share(group.get(0)))));
        }
        return bars;
    }

    private TextTable table(String title, List<List<Ranking.Entry>> groups, String prefix, String remark) {
        boolean hasError = values.ranking.isEstimate && !prefix.equals("C");
        List<String> header = new ArrayList<>(List.of(
                "No.",
                Names.capitalised(sites.noun),
                "Id",
                prefix.equals("H") ? "Effect alone" : "Harm alone",
                adapter.quantity.noun + " then"));
        header.addAll(hasError ? List.of("Standard error") : List.of());
        return new TextTable(
                title,
                header,
                groups.size(),
                i -> {
                    Ranking.Entry entry = groups.get(i).get(0);
                    List<String> row = new ArrayList<>(List.of(
                            prefix + (i + 1),
                            roads.name(groups.get(i)),
                            sites.ids(entry.site),
                            values.harm(entry).cell,
                            values.shown(entry).words()));
                    row.addAll(hasError ? List.of(Wording.number(Decimals.tidy(entry.error, 2))) : List.of());
                    return row;
                },
                remark);
    }
}
