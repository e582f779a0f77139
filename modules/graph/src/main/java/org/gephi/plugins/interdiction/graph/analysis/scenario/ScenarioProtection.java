package org.gephi.plugins.interdiction.graph.analysis.scenario;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.scenario.ProtectorGame;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectedSites;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.jspecify.annotations.Nullable;

/** A protection against the scenarios, in the user's terms. */
final class ScenarioProtection {
    final ProtectedSites chosen;
    final Evaluation<?> unprotected;
    final Outcome outcome;
    final double[] prices;

    private final GameAdapter<?> adapter;
    private final BitSet saved;
    private final double budget;

    /** What no protection can beat, as far as that is known. */
    private final Optional<ObjectiveValue> bound;

    ScenarioProtection(
            GameAdapter<?> adapter,
            ProtectorGame protector,
            Solution<Evidence> solution,
            double[] prices,
            Chances chances,
            Evaluation<?> unprotected) {
        this.adapter = adapter;
        this.prices = prices;
        this.unprotected = unprotected;
        int[] sites = protector.groupsOf(solution.plan());
        budget = solution.goal().amount();
        chosen = new ProtectedSites(adapter.sites, sites, budget, solution.spent());
        saved = IntArrays.toSet(adapter.sites.basicSitesOf(sites));
        outcome = solution.outcome();
        bound = Optional.of(solution.bound())
                .filter(most -> most.isFinite() && adapter.expansion() <= 1 && unprotected.expected.stranded > 0)
                .map(most -> new ObjectiveValue(
                        Double.NaN,
                        Math.max(
                                0,
                                Decimals.tidy(
                                        unprotected.expected.stranded - chances.shareOf(most.stranded),
                                        Tolerances.CHANCE_DIGITS))));
    }

    int[] stillFailing(int[] failed) {
        return Arrays.stream(failed).filter(site -> !saved.get(site)).toArray();
    }

    void addFacts(Map<String, @Nullable Object> facts) {
        chosen.addFacts(facts);
        facts.put("value_unprotected", unprotected.expected.amount);
        Figures.putStranded(facts, "stranded_unprotected", unprotected.expected);
        bound.ifPresent(least -> facts.put("stranded_bound", least.stranded));
    }

    /** The sentence that follows what happens without it, given what happens with it. */
    String detail(Harm left) {
        return chosen.size() == 0
                ? "No protection "
                        + (outcome == Outcome.OPTIMAL
                                ? "within the budget of " + Wording.rounded(budget) + " helps."
                                : "that helps was found.")
                : chosen.with() + ", it " + left.brief + ".";
    }

    String proof(Evaluation<?> with) {
        double kept = Decimals.tidy(unprotected.expected.stranded - with.expected.stranded, Tolerances.CHANCE_DIGITS);
        String gain = kept > 0
                ? "That is " + Wording.rounded(kept) + " fewer " + Names.uncapitalised(adapter.strandedLabel()) + ". "
                : "";
        if (outcome == Outcome.OPTIMAL) {
            return gain
                    + (adapter.expansion() > 1
                            ? "This is an estimate, from a sample of the origins."
                            : chosen.proved(prices));
        }
        return gain + "This protection is not proved the best: " + Answers.whyUnproved(outcome) + "."
                + bound.filter(least -> least.stranded > 0)
                        .map(least -> Tolerances.agree(least.stranded, with.expected.stranded)
                                ? " None leaves fewer cut off."
                                : " Whatever is protected, at least " + Wording.rounded(least.stranded)
                                        + " are cut off.")
                        .orElse("");
    }
}
