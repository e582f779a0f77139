package org.gephi.plugins.interdiction.graph.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.search.Defence;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** Puts a protection in the user's terms, whichever game it is for. */
final class ProtectionWriter<E extends Evidence> {
    final ObjectiveValue unprotected;
    /** What no protection can beat. */
    final ObjectiveValue bound;

    private final Snapshot snapshot;
    private final GameAdapter<E> adapter;
    private final Solution<E> solution;
    private final Defence<E> defence;
    private final ObjectiveValue value;
    private final ObjectiveValue guarantee;

    ProtectionWriter(Snapshot snapshot, GameAdapter<E> adapter, Solution<E> solution, Defence<E> defence) {
        this.snapshot = snapshot;
        this.adapter = adapter;
        this.solution = solution;
        this.defence = defence;
        boolean optimal = solution.outcome() == Outcome.OPTIMAL;
        value = adapter.objective(solution.evidence());
        unprotected = adapter.objective(defence.unprotected.evidence());
        bound = optimal ? value : adapter.objective(defence.bound);
        guarantee = optimal
                ? value
                : adapter.expansion() > 1 || !solution.bound().isFinite()
                        ? ObjectiveValue.of(Double.NaN)
                        : adapter.bound(solution);
    }

    IntStream sites() {
        return snapshot.scenario().withTwins(defence.sites);
    }

    void addFacts(Map<String, @Nullable Object> facts) {
        facts.put("protect", defence.budget);
        facts.put(
                "protected",
                sites().mapToObj(snapshot::site).map(snapshot::identify).collect(Collectors.toList()));
        facts.put("protection_spent", defence.spent);
        facts.put("value_unprotected", unprotected.amount);
        Figures.putStranded(facts, "stranded_unprotected", unprotected);
        facts.put("guarantee", guarantee.amount);
        Figures.putStranded(facts, "stranded_guarantee", guarantee);
    }

    /** What protection buys. */
    String sentence(String noun, ObjectiveValue before, Outcome outcome) {
        String attack = (solution.outcome() == Outcome.OPTIMAL ? "the worst attack" : "the worst attack found")
                + " with a budget of " + Wording.number(solution.goal().amount());
        String effect = defence.sites.length == 0
                ? "No protection "
                        + (outcome == Outcome.OPTIMAL
                                ? "within the budget of " + Wording.number(defence.budget) + " helps"
                                : "that helps was found")
                        + ": " + attack + " takes the " + adapter.subject() + " from " + before.words() + " to "
                        + value.words()
                : "Protecting " + Names.count(defence.sites.length, noun) + ", for " + Wording.number(defence.spent)
                        + " of the protection budget of " + Wording.number(defence.budget) + ", holds the "
                        + adapter.subject() + " at " + value.words() + " instead of " + unprotected.words() + " under "
                        + attack + "; with no attack it is " + before.words();
        return effect + ".";
    }

    String proof(Outcome outcome) {
        if (outcome == Outcome.OPTIMAL || outcome == Outcome.ESTIMATE) {
            return outcome == Outcome.OPTIMAL
                    ? "This is proved optimal."
                    : "This is an estimate, from a sample of the origins.";
        }
        String held = guarantee.stranded > value.stranded
                ? " With this one, no attack strands more than " + Wording.number(guarantee.stranded) + "."
                : Double.isNaN(guarantee.amount) ? "" : " This one is proved to hold it to " + guarantee.words() + ".";
        return Headline.unproved(outcome)
                + (adapter.expansion() > 1
                        ? "."
                        : ". No protection holds the worst case to better than " + bound.words() + "." + held);
    }

    void describe(Sites kind, Answer.Draft draft) {
        double[] prices = snapshot.protectionPrices();
        List<List<String>> rows = new ArrayList<>();
        for (int site : defence.sites) {
            String number = "P" + (rows.size() + 1);
            String name = SiteNames.of(snapshot, site);
            String price = Wording.number(prices[site]);
            rows.add(List.of(number, name, SiteNames.ids(snapshot, site), price));
            draft.marks.add(
                    new Mark(number, Role.PROTECTED, SiteNames.elements(snapshot, site), List.of(name, price, "")));
        }
        draft.tables.add(new TextTable(
                "Protected " + kind.name().toLowerCase(Locale.ROOT),
                List.of("No.", kind.noun, "Id", "Price"),
                rows,
                (rows.isEmpty() ? "None. " : "") + "What follows is the worst attack that is left."));
        sites().mapToObj(snapshot::site).forEach(draft.shielded::add);
        draft.legend.put(Role.PROTECTED, "a hexagon");
        if (defence.unprotected.outcome() != Outcome.OPTIMAL) {
            draft.notes.add("The worst case with no protection is not proved, and may be worse than "
                    + unprotected.words() + ".");
        }
    }
}
