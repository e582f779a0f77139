package org.gephi.plugins.interdiction.plugin.live;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.graph.analysis.Lists;
import org.gephi.plugins.interdiction.graph.analysis.scenario.ListedScenario;
import org.gephi.plugins.interdiction.graph.analysis.scenario.ScenarioType;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.Locks;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.host.Overview;
import org.gephi.plugins.interdiction.plugin.common.Messages;
import org.gephi.plugins.interdiction.plugin.common.Texts;

/** Adds what the user has selected or filtered to the question, as a scenario. */
public final class HandMadeScenarios {
    private HandMadeScenarios() {}

    /** Nodes or edges, but not both. A question that still lacks its ends gives way to one that needs none. */
    public static void add(Settings form, List<? extends Element> elements) {
        boolean ofNodes = elements.get(0) instanceof Node;
        List<String> earlier = form.get(ScenarioType.SCENARIOS);
        boolean wereNodes = SiteOptions.areNodes(form);
        SiteKind kind = form.get(SiteOptions.KIND);
        if (TerminalOptions.areMissingIn(new Question(Registry.ROOTS, form))) {
            Registry.GAMES.stream()
                    .filter(GameType::needsNoInput)
                    .findFirst()
                    .ifPresent(game -> form.set(Registry.GAME, game));
        }
        // Where edges fail already, a node stands for its edges.
        form.set(SiteOptions.KIND, !ofNodes ? SiteKind.EDGES : wereNodes || !earlier.isEmpty() ? kind : SiteKind.NODES);
        Set<String> taken = earlier.stream().map(ListedScenario::nameOf).collect(Collectors.toSet());
        String name = IntStream.iterate(earlier.size() + 1, number -> number + 1)
                .mapToObj(number -> Texts.get("scenario.name", number))
                .filter(Predicate.not(taken::contains))
                .findFirst()
                .orElseThrow();
        form.set(Registry.ANALYSIS, ScenarioType.KEY)
                .add(
                        ScenarioType.SCENARIOS,
                        List.of(new ListedScenario(name, ofNodes, Choices.ids(elements)).toString()))
                .set(Lists.SHOW, String.valueOf(earlier.size() + 1));
        if (form.changes(ScenarioType.CHANCES)) {
            // The others keep the chances that the user gave them.
            form.set(ScenarioType.CHANCES, form.text(ScenarioType.CHANCES) + ", 0");
        }
    }

    /** Not for the Swing thread. */
    public static List<Edge> edgesBetween(List<? extends Element> nodes) {
        Graph graph = nodes.get(0).getTable().getGraph();
        Set<Element> ends = new HashSet<>(nodes);
        return Locks.reading(
                graph.getModel(),
                () -> Arrays.stream(graph.getEdges().toArray())
                        .filter(edge -> ends.contains(edge.getSource()) && ends.contains(edge.getTarget()))
                        .collect(Collectors.toList()));
    }

    /** For the Swing thread. */
    public static void addSelection(Session session) {
        List<Node> nodes = Overview.find().map(Overview::selectedNodes).orElse(List.of());
        if (nodes.isEmpty()) {
            Messages.error(Texts.get("scenario.noSelection"));
            return;
        }
        deselect();
        session.change(form -> {
            List<Edge> edges = SiteOptions.areNodes(form) ? List.of() : edgesBetween(nodes);
            add(form, edges.isEmpty() ? nodes : edges);
        });
    }

    /** The question is then about the whole graph, of which the filter shows only what fails. */
    public static void addFiltered(Session session) {
        GraphModel model = session.results.model();
        session.change(form -> {
            Graph visible = model.getGraphVisible();
            Element[] shown = Locks.reading(
                    model,
                    () -> SiteOptions.areNodes(form)
                            ? visible.getNodes().toArray()
                            : visible.getEdges().toArray());
            if (model.getVisibleView().isMainView() || shown.length == 0) {
                Messages.error(Texts.get("scenario.noFilter"));
            } else {
                add(form.set(NetworkOptions.WHOLE_GRAPH, true), Arrays.asList(shown));
            }
        });
    }

    /** The Overview pales all that is not selected, and so the answer. For the Swing thread. */
    public static void deselect() {
        Overview.find().ifPresent(overview -> overview.select(List.of()));
    }
}
