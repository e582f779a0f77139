package org.gephi.plugins.interdiction.graph.analysis.top;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.PlanList;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.analysis.Lists;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanAnalysis;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanWriter;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.AnswerList;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.jspecify.annotations.Nullable;

/** Finds the worst plans. The answer is that of one of them, with the list added. */
final class TopAnalysis<E extends Evidence> extends PlanAnalysis<E> {
    /** The JSON keys of a plan that are about the run, and stand only once. */
    private static final Set<String> OF_THE_RUN =
            Set.of("status", "bound", "stranded_bound", "baseline", "nodes", "edges", "seconds", "search");

    TopAnalysis(GameAdapter<E> adapter, Question question) {
        super(adapter, question, Goal.budget(question.get(PlanOptions.BUDGET)));
    }

    @Override
    public Answer run(Control control, Consumer<String> progress) {
        Solver<E> solver = newSolver(control);
        Value harmless = forced.isEmpty()
                ? solver.baseline()
                : Solver.valueBaseline(adapter.game().within(control.forChecking()));
        PlanList<E> plans = solver.worstPlans(goal().orElseThrow().amount(), question.get(TopType.TOP), harmless);
        Written written = new Written(plans, complete(plans.get(0), solver, progress), control);
        Lists.checkShown(question, Math.max(1, written.figures.size()), "plan");
        return written.showing(question.get(Lists.SHOW));
    }

    /** The list in the user's terms. */
    private final class Written {
        final List<Figures> figures = new ArrayList<>();

        private final PlanList<E> plans;
        private final Solution<E> first;
        private final PlanWriter<E> writer = newWriter();
        private final List<int[]> sites = new ArrayList<>();
        private final Outcome outcome;
        private final double seconds;
        private final List<String> notes;

        Written(PlanList<E> plans, Solution<E> first, Control control) {
            this.plans = plans;
            this.first = first;
            Control checking = control.forChecking();
            for (int i = 0; i < plans.size() && (i == 0 || !checking.isStopped()); i++) {
                Solution<E> solution = solution(i);
                figures.add(writer.figures(solution, 0));
                sites.add(solution.plan());
            }
            outcome = figures.size() < plans.size()
                    ? control.isCancelled() ? Outcome.CANCELLED : Outcome.TIME_LIMIT
                    : writer.figures(first, 0).outcome;
            seconds = control.seconds();
            notes = control.notes();
        }

        private Solution<E> solution(int index) {
            return index == 0 ? first : forced.atFullPrice(plans.get(index));
        }

        synchronized Answer showing(int number) {
            int shown = number <= figures.size() ? Math.max(0, number - 1) : 0;
            Solution<E> solution = solution(shown);
            Answer.Draft draft =
                    writer.draft(solution, writer.figures(solution, seconds), seconds, notes, Optional.empty());
            draft.facts.putAll(writer.figures(first, seconds).facts);
            draft.facts.put("status", outcome.key());
            draft.facts.put(
                    "plans",
                    IntStream.range(0, figures.size()).mapToObj(this::factsOf).collect(Collectors.toList()));
            draft.files.put(
                    TopType.FILE,
                    out -> Lists.writeCsv(
                            IntStream.range(0, figures.size())
                                    .mapToObj(this::rowOf)
                                    .collect(Collectors.toList()),
                            out));
            draft.outcome = outcome;
            if (!figures.isEmpty()) {
                draft.lead = (shown == 0
                                ? "The worst of " + Names.count(figures.size(), "plan")
                                : "Plan " + (shown + 1) + " of " + figures.size())
                        + ": " + Names.uncapitalised(draft.lead);
                draft.proof = proof();
                addList(draft, shown, adapter.before(solution.evidence()));
            }
            return Answers.finish(draft, adapter);
        }

        private Map<String, @Nullable Object> factsOf(int plan) {
            Map<String, @Nullable Object> facts = new LinkedHashMap<>(figures.get(plan).facts);
            facts.keySet().removeAll(OF_THE_RUN);
            return facts;
        }

        private Map<String, @Nullable Object> rowOf(int plan) {
            Map<String, @Nullable Object> row = new LinkedHashMap<>(Map.of("plan", plan + 1));
            row.put(
                    "names",
                    Arrays.stream(sites.get(plan)).mapToObj(adapter.sites::name).collect(Collectors.joining("; ")));
            row.put(
                    "ids",
                    adapter.sites.elements(sites.get(plan)).stream()
                            .map(element -> String.valueOf(element.getId()))
                            .collect(Collectors.joining("; ")));
            row.putAll(factsOf(plan));
            return row;
        }

        private String proof() {
            String budget =
                    " within the budget of " + Wording.rounded(first.goal().amount());
            String minimal = " Each has no " + adapter.sites.noun + " to spare.";
            if (outcome == Outcome.ESTIMATE) {
                return "This is an estimate: these plans are the worst for a sample of the origins." + minimal;
            } else if (outcome != Outcome.OPTIMAL) {
                return (plans.isFirstProved
                                ? "The first is proved the worst, but the list may lack others: "
                                : "The list is not proved, and worse plans may exist: ")
                        + Answers.whyUnproved(outcome) + "." + minimal;
            }
            return (figures.size() < question.get(TopType.TOP)
                            ? "It is proved that there are no more plans" + budget + " that do harm"
                            : "It is proved that no other plan" + budget + " does more harm than the last of these")
                    + adapter.sites.choices() + "." + minimal;
        }

        private void addList(Answer.Draft draft, int shown, ObjectiveValue before) {
            String heading = Names.capitalised(adapter.sites.nouns);
            IntFunction<List<String>> brief =
                    i -> List.of(String.valueOf(i + 1), adapter.sites.list(sites.get(i)), figures.get(i).harm);
            TextTable table = new TextTable(
                            "The worst plans",
                            List.of("Plan", heading, "Harm", adapter.quantity.noun, "Price"),
                            figures.size(),
                            i -> Stream.concat(
                                            brief.apply(i).stream(),
                                            Stream.of(
                                                    figures.get(i).value.words(), Wording.number(figures.get(i).spent)))
                                    .collect(Collectors.toList()),
                            "What follows is for plan " + (shown + 1) + ".")
                    .whole();
            draft.tables.add(0, table);
            draft.keyTables.add(0, table);
            draft.parts.add(new AnswerList(
                    new TextTable("", List.of("Plan", heading, "Harm"), figures.size(), brief, ""),
                    shown,
                    Optional.of(this::showing)));
            int bars = Math.min(Lists.BARS, figures.size());
            Lists.chart(
                            adapter,
                            before,
                            IntStream.range(0, bars)
                                    .mapToObj(i -> (i + 1) + ":  " + adapter.sites.list(sites.get(i)))
                                    .collect(Collectors.toList()),
                            figures.stream().limit(bars).map(own -> own.value).collect(Collectors.toList()),
                            bar -> bar == shown ? Style.INTERDICTED : Style.OTHER,
                            Map.of(Style.INTERDICTED, "on the map", Style.OTHER, "other plans"))
                    .filter(any -> bars > 1)
                    .ifPresent(draft.parts::add);
        }
    }
}
