package org.gephi.plugins.interdiction.graph.study;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;

/** The columns and the roles that a plan has in every game. */
final class PlanCells {
    private PlanCells() {}

    static Set<ResultColumn> columns(Question question, Sites table) {
        Set<ResultColumn> columns =
                table.pick(EnumSet.of(ResultColumn.ROLE), EnumSet.of(ResultColumn.ROLE, ResultColumn.INTERDICTED));
        if (table == question.sites) {
            columns.add(ResultColumn.INTERDICTED);
            columns.addAll(question.essential ? Set.of(ResultColumn.ESSENTIAL) : Set.of());
            columns.addAll(question.budgets.isEmpty() ? Set.of() : Set.of(ResultColumn.FIRST_BUDGET));
            columns.addAll(question.protects.isEmpty() ? Set.of() : Set.of(ResultColumn.PROTECTED));
        }
        return columns;
    }

    /** After the game has said what the other side does. */
    static void add(
            Question question,
            Scenario scenario,
            Solution<?> solution,
            List<? extends CurvePoint<?>> curve,
            BitSet interdicted,
            Answer.Draft draft) {
        BitSet nodes = question.sites.pick(interdicted, new BitSet());
        BitSet edges = question.sites.pick(new BitSet(), interdicted);
        BitSet shielded = new BitSet();
        solution.defence()
                .ifPresent(defence -> scenario.withTwins(defence.sites).forEach(shielded::set));
        Map<Integer, Role> roles = question.sites.pick(draft.nodeRoles, draft.edgeRoles);
        interdicted.stream()
                .forEach(site ->
                        roles.put(site, roles.getOrDefault(site, Role.OTHER).interdicted()));
        shielded.stream().forEach(site -> roles.put(site, Role.PROTECTED));
        scenario.sources.stream().forEach(node -> draft.nodeRoles.put(node, Role.SOURCE));
        scenario.sinks.stream().forEach(node -> draft.nodeRoles.put(node, Role.SINK));
        draft.nodeCells.put(ResultColumn.INTERDICTED, nodes::get);
        draft.nodeCells.put(
                ResultColumn.ROLE,
                node -> draft.nodeRoles.getOrDefault(node, Role.OTHER).label());
        draft.edgeCells.put(ResultColumn.INTERDICTED, edges::get);
        draft.edgeCells.put(
                ResultColumn.ROLE,
                edge -> draft.edgeRoles.getOrDefault(edge, Role.OTHER).label());
        draft.edgeCells.put(
                ResultColumn.EFFECTIVE_COST,
                edge -> question.measure.fromCost(edges.get(edge) ? scenario.interdicted[edge] : scenario.cost[edge]));
        Map<Integer, Boolean> essential = new HashMap<>();
        solution.sensors()
                .forEach(sensor -> sensor.essential()
                        .ifPresent(yes -> scenario.withTwins(sensor.site()).forEach(site -> essential.put(site, yes))));
        Map<Integer, Double> firstBudget = new HashMap<>();
        curve.forEach(point -> scenario.withTwins(point.solution.plan())
                .forEach(site ->
                        firstBudget.putIfAbsent(site, point.solution.goal().amount())));
        question.sites
                .pick(draft.nodeCells, draft.edgeCells)
                .putAll(Map.of(
                        ResultColumn.ESSENTIAL,
                        essential::get,
                        ResultColumn.FIRST_BUDGET,
                        firstBudget::get,
                        ResultColumn.PROTECTED,
                        shielded::get));
        draft.legend.putAll(Map.of(Role.INTERDICTED, question.sites.mark, Role.OTHER, ""));
        draft.legend
                .keySet()
                .removeIf(role -> role != Role.OTHER
                        && !draft.nodeRoles.containsValue(role)
                        && !draft.edgeRoles.containsValue(role));
    }
}
