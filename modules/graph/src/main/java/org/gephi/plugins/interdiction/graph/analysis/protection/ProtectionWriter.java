package org.gephi.plugins.interdiction.graph.analysis.protection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.search.Defence;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.jspecify.annotations.Nullable;

/** Puts a protection in the user's terms. */
public final class ProtectionWriter<E extends Evidence> {
    /** What no protection can beat. */
    public final ObjectiveValue bound;

    private final GameAdapter<E> adapter;
    private final GraphSites sites;
    private final Solution<E> solution;
    private final Defence<E> defence;
    private final ObjectiveValue value;
    private final ProtectionResult result;

    public ProtectionWriter(GameAdapter<E> adapter, Solution<E> solution, Defence<E> defence) {
        this.adapter = adapter;
        this.solution = solution;
        this.defence = defence;
        sites = adapter.sites;
        boolean optimal = solution.outcome() == Outcome.OPTIMAL;
        value = adapter.objective(solution.evidence());
        bound = optimal ? value : adapter.objective(defence.bound);
        result = new ProtectionResult(
                sites.elements(defence.sites),
                adapter.objective(defence.unprotected.evidence()),
                optimal
                        ? value
                        : adapter.expansion() > 1 || !solution.bound().isFinite()
                                ? ObjectiveValue.of(Double.NaN)
                                : adapter.bound(solution));
    }

    public void addFacts(Map<String, @Nullable Object> facts) {
        facts.put("protect", defence.budget);
        facts.put("protected", adapter.snapshot.identify(result.elements));
        facts.put("protection_spent", defence.spent);
        facts.put("value_unprotected", result.unprotected.amount);
        Figures.putStranded(facts, "stranded_unprotected", result.unprotected);
        facts.put("guarantee", result.guarantee.amount);
        Figures.putStranded(facts, "stranded_guarantee", result.guarantee);
    }

    /** Gives the draft its question, its sentences, and the table of what is protected. */
    public void describe(Answer.Draft draft, Outcome outcome, double[] prices) {
        draft.question = "Which " + sites.kind.key + " are best protected, for " + adapter.who() + "?";
        draft.sentence = sentence(adapter.before(solution.evidence()), outcome);
        draft.proof = proof(outcome);
        List<List<String>> rows = new ArrayList<>();
        for (int site : defence.sites) {
            String number = "P" + (rows.size() + 1);
            String price = Wording.number(prices[site]);
            rows.add(List.of(number, sites.name(site), sites.ids(site), price));
            draft.marks.add(new Mark(
                    number, ProtectionOptions.ROLE, sites.elements(site), List.of(sites.name(site), price, "")));
        }
        draft.addKeyTable(new TextTable(
                "Protected " + sites.kind.key,
                List.of("No.", sites.kind.heading(), "Id", "Price"),
                rows,
                (rows.isEmpty() ? "None. " : "") + "What follows is the worst attack that is left."));
        draft.parts.add(result);
        if (defence.unprotected.outcome() != Outcome.OPTIMAL) {
            draft.notes.add("The worst case with no protection is not proved, and may be worse than "
                    + result.unprotected.words() + ".");
        }
    }

    /** After the other roles, which this one replaces. */
    public void mark(Answer.Draft draft) {
        Layer layer = sites.kind.pick(draft.nodes, draft.edges);
        BitSet members = new BitSet();
        sites.members(defence.sites).forEach(members::set);
        members.stream().forEach(member -> layer.roles.put(member, ProtectionOptions.ROLE));
        layer.put(ProtectionOptions.COLUMN, members::get);
        draft.legend.put(ProtectionOptions.ROLE, "a hexagon");
    }

    private String sentence(ObjectiveValue before, Outcome outcome) {
        String attack = (solution.outcome() == Outcome.OPTIMAL ? "the worst attack" : "the worst attack found")
                + " with a budget of " + Wording.number(solution.goal().amount());
        String subject = adapter.quantity.subject;
        return defence.sites.length == 0
                ? "No protection "
                        + (outcome == Outcome.OPTIMAL
                                ? "within the budget of " + Wording.number(defence.budget) + " helps"
                                : "that helps was found")
                        + ": " + attack + " takes the " + subject + " from " + before.words() + " to " + value.words()
                        + "."
                : "Protecting " + Names.count(defence.sites.length, sites.kind.noun) + ", for "
                        + Wording.number(defence.spent) + " of the protection budget of "
                        + Wording.number(defence.budget) + ", holds the " + subject + " at " + value.words()
                        + " instead of " + result.unprotected.words() + " under " + attack + "; with no attack it is "
                        + before.words() + ".";
    }

    private String proof(Outcome outcome) {
        if (outcome == Outcome.OPTIMAL || outcome == Outcome.ESTIMATE) {
            return outcome == Outcome.OPTIMAL
                    ? "This is proved optimal."
                    : "This is an estimate, from a sample of the origins.";
        }
        ObjectiveValue guarantee = result.guarantee;
        String held = guarantee.stranded > value.stranded
                ? " With this one, no attack strands more than " + Wording.number(guarantee.stranded) + "."
                : Double.isNaN(guarantee.amount) ? "" : " This one is proved to hold it to " + guarantee.words() + ".";
        return Answers.unproved(outcome)
                + (adapter.expansion() > 1
                        ? "."
                        : ". No protection holds the worst case to better than " + bound.words() + "." + held);
    }
}
