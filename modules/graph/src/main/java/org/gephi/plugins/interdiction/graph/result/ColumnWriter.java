package org.gephi.plugins.interdiction.graph.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Sensor;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.study.Answer;

/** Writes an answer's columns, and empties whatever an earlier run left in them. */
final class ColumnWriter {
    private final Answer answer;
    private final Snapshot snapshot;
    private final Scenario scenario;
    private final Map<ResultColumn, Column> nodeColumns;
    private final Map<ResultColumn, Column> edgeColumns;

    /** Takes the columns to write or to empty. */
    ColumnWriter(Answer answer, Map<ResultColumn, Column> nodeColumns, Map<ResultColumn, Column> edgeColumns) {
        this.answer = answer;
        this.snapshot = answer.snapshot();
        this.scenario = snapshot.scenario();
        this.nodeColumns = nodeColumns;
        this.edgeColumns = edgeColumns;
    }

    void write() {
        Graph whole = snapshot.model().getGraph();
        empty(whole.getNodes().toArray(), nodeColumns);
        empty(whole.getEdges().toArray(), edgeColumns);
        BitSet guarded = answer.guardedSites();
        writeEdges(scenario.onNodes() ? new BitSet() : guarded);
        writeNodes(scenario.onNodes() ? guarded : new BitSet());
        for (Sensor sensor : answer.sensors()) {
            sensor.essential()
                    .ifPresent(essential -> put(snapshot.site(sensor.site()), ResultColumn.ESSENTIAL, essential));
        }
        // Downwards, so that the smallest budget is written last.
        for (int i = answer.curve().size() - 1; i >= 0; i--) {
            CurvePoint<Route> point = answer.curve().get(i);
            for (int site : point.solution.plan()) {
                put(
                        snapshot.site(site),
                        ResultColumn.FIRST_BUDGET,
                        point.solution.goal().amount());
            }
        }
    }

    private static void empty(Element[] elements, Map<ResultColumn, Column> columns) {
        for (Element element : elements) {
            for (Column column : columns.values()) {
                if (element.getAttribute(column) != null) {
                    element.setAttribute(column, null);
                }
            }
        }
    }

    private void writeEdges(BitSet guarded) {
        BitSet onPath = setOf(answer.path());
        BitSet onBaseline = setOf(answer.baselinePath());
        for (int i = 0; i < snapshot.edgeCount(); i++) {
            Edge edge = snapshot.edge(i);
            put(edge, ResultColumn.INTERDICTED, guarded.get(i));
            put(edge, ResultColumn.PATH, onPath.get(i));
            put(edge, ResultColumn.BASELINE_PATH, onBaseline.get(i));
            put(
                    edge,
                    ResultColumn.EFFECTIVE_COST,
                    answer.inUserTerms(guarded.get(i) ? scenario.guarded[i] : scenario.cost[i]));
            put(edge, ResultColumn.ROLE, Role.of(guarded.get(i), onPath.get(i)).label());
        }
        int step = 0;
        for (int edge : answer.path()) {
            put(snapshot.edge(edge), ResultColumn.PATH_STEP, ++step);
        }
    }

    private void writeNodes(BitSet guarded) {
        BitSet onPath = setOf(answer.pathNodes());
        for (int i = 0; i < snapshot.nodeCount(); i++) {
            Node node = snapshot.node(i);
            Role role = scenario.sources.get(i)
                    ? Role.SOURCE
                    : scenario.sinks.get(i) ? Role.SINK : Role.of(guarded.get(i), onPath.get(i));
            put(node, ResultColumn.ROLE, role.label());
            answer.distance(i).ifPresent(distance -> put(node, ResultColumn.DISTANCE, distance));
            if (scenario.onNodes()) {
                put(node, ResultColumn.INTERDICTED, guarded.get(i));
            }
        }
    }

    private void put(Element element, ResultColumn column, Object value) {
        ResultColumn.put(
                element,
                Objects.requireNonNull((element instanceof Node ? nodeColumns : edgeColumns).get(column)),
                value);
    }

    private static BitSet setOf(int[] indices) {
        BitSet set = new BitSet();
        Arrays.stream(indices).forEach(set::set);
        return set;
    }
}
