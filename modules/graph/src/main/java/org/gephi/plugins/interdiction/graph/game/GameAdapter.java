package org.gephi.plugins.interdiction.graph.game;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.generic.GroupedGame;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * One game on one graph. It gives an analysis the {@link Game}, and turns that game's values and evidence into the
 * user's amounts, words, JSON keys and cells.
 */
public abstract class GameAdapter<E extends Evidence> {
    public final Snapshot snapshot;
    public final GraphSites sites;
    public final Quantity quantity;
    public final Action action;

    /** What suggests that the network is not the one that is meant. */
    public final List<Finding> findings;

    private @Nullable Game<E> grouped;

    protected GameAdapter(GraphSites sites, Quantity quantity, Action action, List<Finding> findings) {
        this.sites = sites;
        this.action = action;
        this.quantity = quantity;
        this.findings = List.copyOf(findings);
        snapshot = sites.snapshot;
    }

    /** Its sites are the {@linkplain GraphSites#basic basic} ones. */
    public abstract Game<E> ungroupedGame();

    /** Its sites are those of {@link #sites}. */
    public final synchronized Game<E> game() {
        grouped = Objects.requireNonNullElseGet(
                grouped,
                () -> sites.groups
                        .<Game<E>>map(groups -> new GroupedGame<>(ungroupedGame(), groups, sites.model::price))
                        .orElseGet(this::ungroupedGame));
        return grouped;
    }

    /** Who is hindered, as in "an invader from A to B". */
    public abstract String who();

    /** Says how things stand with nothing interdicted. */
    public abstract String readiness();

    /** The user's amount for a value of the game's, which the attacker maximises. */
    public double toAmount(double value) {
        return Decimals.tidySum(quantity.rises ? value : 0 - value);
    }

    /** The game's value for a target of the user's. */
    public double toValue(double amount) {
        return quantity.rises ? amount : 0 - amount;
    }

    /** The user's amount for a target as it was typed. Infinity asks for the most harm that there can be. */
    public double target(double typed) {
        return Double.isInfinite(typed) && !quantity.rises ? 0 : typed;
    }

    /** What a value comes to, once it is out of its units. */
    public ObjectiveValue objective(Value value) {
        return ObjectiveValue.of(toAmount(value.amount));
    }

    public final ObjectiveValue objective(E evidence) {
        return objective(evidence.units().withAmount(evidence.value()));
    }

    /**
     * What no plan within the solution's budget can beat. A bound on the amount means something only if no plan can
     * strand more.
     */
    public ObjectiveValue bound(Solution<E> solution) {
        ObjectiveValue bound = objective(solution.bound());
        return solution.bound().stranded.compareTo(solution.evidence().units().stranded) > 0
                ? new ObjectiveValue(Double.NaN, bound.stranded)
                : bound;
    }

    /** By how much a site of a ranking changes the baseline's amount, up or down. */
    public double change(Ranking.Entry entry, double baseline) {
        return Decimals.add(toAmount(entry.value), -baseline);
    }

    /** The amount with nothing interdicted, not even the existing sites. Any plan's evidence is given. */
    public abstract double baseline(E evidence);

    /** With the existing sites interdicted, and no others. */
    public ObjectiveValue before(E evidence) {
        return objective(ungroupedGame().evidence(new int[0]));
    }

    /** How many times as much the whole is as the sample that the game has; 1 if it has all. */
    public double expansion() {
        return 1;
    }

    /**
     * Says so if some work will take minutes, and what to do about that.
     *
     * @param work as in "A first plan"
     * @param passes how often it looks at every site
     */
    public Optional<Finding> forecast(String work, int passes) {
        return Optional.empty();
    }

    /** The option that estimates from a sample, if there is one. */
    public Optional<Option<?>> sampling() {
        return Optional.empty();
    }

    /** What an outcome does, against how things stood before it. */
    public final Harm harm(ObjectiveValue before, ObjectiveValue after) {
        return Double.isNaN(after.amount) && after.stranded == 0
                ? new Harm("does unknown harm", "does unknown harm", "unknown", "")
                : before.isSameAs(after) ? Harm.NONE : change(before, after);
    }

    /** The same for a plan, of which more may be known than its value. */
    public Harm harm(E evidence) {
        return harm(before(evidence), objective(evidence));
    }

    /** How things stand at some value, in a sentence. */
    public String standing(ObjectiveValue value) {
        return "The " + quantity.subject + " is "
                + (Double.isFinite(value.amount) ? Wording.rounded(value.amount) + quantity.unit.suffix : value.words())
                + ".";
    }

    /** The two differ. */
    protected Harm change(ObjectiveValue before, ObjectiveValue after) {
        return quantity.change("the " + quantity.subject, before.amount, after.amount);
    }

    /** For a game that strands: how much could be. */
    public double totalWeight() {
        return 0;
    }

    /** For an axis or a heading: what is stranded. */
    public String strandedLabel() {
        return "Cut off";
    }

    /** Why several sites can change nothing where more of them would, as a clause. */
    public String whyNoHarm() {
        return "whichever are chosen, an equally good alternative is left";
    }

    /** What the model leaves out that its user may expect, as sentences. */
    public List<String> assumptions() {
        return List.of();
    }

    /** Who travels, as pairs of a name and a phrase. */
    public Map<String, String> travellers() {
        return Map.of();
    }

    /** What must be read with any answer. */
    public List<String> notes() {
        return List.of();
    }

    /** The game's own JSON keys that no plan changes. They are asked for once something has been valued. */
    public Map<String, Object> facts() {
        return Map.of();
    }

    /** The same for a plan. */
    public Map<String, Object> facts(E evidence) {
        return Map.of();
    }

    /** The same for the intact network, in an answer that has no plan. */
    public Map<String, Object> baselineFacts() {
        return Map.of();
    }

    /** The same for a site of a ranking. */
    public Map<String, Object> facts(Ranking.Entry entry) {
        return Map.of();
    }

    /**
     * Adds the game's own cells, roles, tables and parts for a plan of basic sites.
     *
     * @param interdicted the members of the plan's sites and of the existing ones
     */
    public void describe(E evidence, int[] plan, BitSet interdicted, Answer.Draft draft) {}

    /** Adds what can be said of a plan that was searched for, and not given. */
    public void commentOn(Solution<E> solution, Answer.Draft draft) {}

    /** A chart of who suffers, for an answer that has no other. */
    public Optional<Chart> chart(E evidence) {
        return Optional.empty();
    }

    /**
     * Hands over a header, and a row for each place under a plan of basic sites. False if the result columns say it
     * all.
     */
    public boolean listPlaces(int[] plan, Consumer<List<String>> rows) {
        return false;
    }

    /** Gives their roles to the places that the question itself names, for an answer that has no plan. */
    public void markPlaces(Answer.Draft draft) {}

    /** The role of an interdicted element that {@link #describe} has given another. */
    public Role whenInterdicted(Role role) {
        return Role.INTERDICTED;
    }

    /** One more column for the table of a plan's sites: its heading, and its cells by site. */
    public Optional<Map.Entry<String, IntFunction<String>>> siteColumn() {
        return Optional.empty();
    }

    /** About how long to draw an edge, where the nodes have no positions. */
    public double length(int edge) {
        return 1;
    }

    /** Whether a plan is to be set beside the top of the ranking. */
    public boolean comparesWithRanking() {
        return false;
    }

    /** Refuses a textbook programme that is too large to write. */
    public void checkProgramme() {}

    /** For the top of an exported model. */
    public List<String> explain(Programme programme) {
        return List.of();
    }
}
