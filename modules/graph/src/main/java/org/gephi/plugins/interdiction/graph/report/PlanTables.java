package org.gephi.plugins.interdiction.graph.report;

import java.util.BitSet;
import java.util.List;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.search.Sensor;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.study.Answer;

/** The plan and the invader's reply as tables. */
public final class PlanTables {
    private PlanTables() {}

    public static TextTable sensors(Answer answer) {
        Snapshot snapshot = answer.snapshot();
        Scenario scenario = snapshot.scenario();
        boolean essential = answer.study().settings().essential;
        List<String> header = List.of(
                scenario.onNodes() ? "Node" : "Edge",
                "Id",
                "Price",
                answer.study().settings().probabilities ? "Chance with it" : "Cost with it",
                "Result without it",
                "In every optimal plan");
        int width = header.size() - (essential ? 0 : 1);
        TextTable table =
                new TextTable(scenario.onNodes() ? "Interdicted nodes" : "Interdicted edges", header.subList(0, width));
        for (Sensor sensor : answer.sensors()) {
            String verdict = sensor.essential().map(yes -> yes ? "yes" : "no").orElse("unknown");
            table.add(row(
                            answer,
                            sensor.site(),
                            Wording.number(scenario.price[sensor.site()]),
                            Wording.value(answer.inUserTerms(sensor.valueIfFailed())),
                            verdict)
                    .subList(0, width));
        }
        scenario.installed.stream()
                .forEach(site ->
                        table.add(row(answer, site, "already there", "", "").subList(0, width)));
        return table;
    }

    private static List<String> row(Answer answer, int site, String price, String ifFailed, String essential) {
        Element element = answer.snapshot().site(site);
        double guarded = answer.inUserTerms(answer.snapshot().scenario().guarded[site]);
        return List.of(
                Names.of(element),
                String.valueOf(element.getId()),
                price,
                Double.isInfinite(guarded) ? "closed" : Wording.number(guarded),
                ifFailed,
                essential);
    }

    public static TextTable path(Answer answer) {
        Snapshot snapshot = answer.snapshot();
        Scenario scenario = snapshot.scenario();
        TextTable table = new TextTable(
                "The invader's path",
                List.of(
                        "Step",
                        "From",
                        "To",
                        "Sensor",
                        answer.study().settings().probabilities ? "Chance so far" : "Cost so far"));
        int[] edges = answer.path();
        int[] nodes = answer.pathNodes();
        BitSet guarded = answer.guardedSites();
        for (int step = 0; step < edges.length; step++) {
            // A guarded node is paid for on leaving it.
            String sensor = !guarded.get(scenario.onNodes() ? nodes[step] : edges[step])
                    ? ""
                    : scenario.onNodes() ? "at " + Names.of(snapshot.node(nodes[step])) : "yes";
            table.add(List.of(
                    String.valueOf(step + 1),
                    Names.of(snapshot.node(nodes[step])),
                    Names.of(snapshot.node(nodes[step + 1])),
                    sensor,
                    Wording.number(answer.distance(nodes[step + 1]).orElseThrow())));
        }
        return table;
    }
}
