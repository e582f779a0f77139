package org.gephi.plugins.interdiction.graph.analysis.plan;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.game.Action;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.read.GraphSites;

/** The nodes or edges of a plan, with those that were interdicted already. A part of an answer. */
public final class InterdictedElements {
    public final List<Element> elements;

    /** The names of the groups among them. */
    public final List<String> groups;

    private InterdictedElements(List<Element> elements, List<String> groups) {
        this.elements = List.copyOf(elements);
        this.groups = List.copyOf(groups);
    }

    /** Describes a plan as its game does, and adds the columns, the roles and the part that it has in every game. */
    public static <E extends Evidence> void describe(
            GameAdapter<E> adapter, GraphSites sites, int[] plan, E evidence, Answer.Draft draft) {
        BitSet interdicted = sites.interdictedBy(plan);
        adapter.describe(evidence, sites.basicSitesOf(plan), interdicted, draft);
        Layer layer = sites.kind.pick(draft.nodes, draft.edges);
        interdicted.stream().forEach(member -> layer.roles.put(member, adapter.whenInterdicted(layer.role(member))));
        draft.edges.put(ResultColumn.INTERDICTED, edge -> false);
        layer.put(ResultColumn.INTERDICTED, interdicted::get);
        draft.legend.put(Role.INTERDICTED, adapter.action == Action.SENSOR ? "sensor" : adapter.action.done);
        draft.parts.add(new InterdictedElements(
                interdicted.stream().mapToObj(sites.cells::element).distinct().collect(Collectors.toList()),
                sites.groupNames(plan)));
    }
}
