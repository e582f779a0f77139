package org.gephi.plugins.interdiction.graph.analysis.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.Adjacency;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.graph.read.GraphSites;

/** Finds which edges are segments of one road, so that a ranking can show them as one entry. */
final class Roads {
    /** A node with more edges is a hub, and no junction of roads. */
    private static final int MAX_DEGREE = 16;

    private final GraphSites sites;
    private final Topology graph;
    private final Adjacency incident;
    private final int[] siteOf;

    /** Where nodes or groups are ranked, each stands alone. */
    Roads(GraphSites sites) {
        this.sites = sites;
        graph = sites.snapshot.topology;
        incident = sites.snapshot.incident();
        siteOf = sites.siteByMember();
    }

    /** Groups some entries, each group under its first, and in the order of those. */
    List<List<Ranking.Entry>> group(List<Ranking.Entry> entries) {
        Map<Integer, Ranking.Entry> open = new HashMap<>();
        entries.forEach(entry -> open.put(entry.site, entry));
        List<List<Ranking.Entry>> groups = new ArrayList<>();
        for (Ranking.Entry first : entries) {
            if (open.remove(first.site) != null) {
                List<Ranking.Entry> group = new ArrayList<>(List.of(first));
                for (int read = 0; read < group.size() && !sites.kind.isNodes() && sites.groups.isEmpty(); read++) {
                    sites.members(group.get(read).site)
                            .flatMap(this::continuations)
                            .forEach(edge -> Optional.ofNullable(open.remove(siteOf[edge]))
                                    .ifPresent(group::add));
                }
                groups.add(group);
            }
        }
        return groups;
    }

    /** The edge's opposite, and the edges by which its road goes on at either end. */
    private IntStream continuations(int edge) {
        int tail = graph.tail(edge);
        int head = graph.head(edge);
        int end = incident.degree(tail) < incident.degree(head) ? tail : head;
        IntStream opposite = entriesAt(end)
                .map(entry -> incident.edge[entry])
                .filter(other -> graph.tail(other) == head
                        && graph.head(other) == tail
                        && !graph.isUndirected(edge)
                        && nameOf(other).equals(nameOf(edge)));
        return IntStream.concat(opposite, IntStream.of(tail, head).flatMap(node -> through(node, nameOf(edge))));
    }

    /** A road goes through a node if its name leads to just two neighbours; one with no name, if there are just two. */
    private IntStream through(int node, String name) {
        if (incident.degree(node) > MAX_DEGREE) {
            return IntStream.empty();
        }
        int[] own = entriesAt(node)
                .filter(entry -> name.isEmpty() || nameOf(incident.edge[entry]).equals(name))
                .toArray();
        boolean canPass = Arrays.stream(own)
                        .map(entry -> incident.edge[entry])
                        .anyMatch(edge -> graph.isUndirected(edge) || graph.head(edge) == node)
                && Arrays.stream(own)
                        .map(entry -> incident.edge[entry])
                        .anyMatch(edge -> graph.isUndirected(edge) || graph.tail(edge) == node);
        return canPass
                        && Arrays.stream(own)
                                        .map(entry -> incident.neighbour[entry])
                                        .distinct()
                                        .count()
                                == 2
                ? Arrays.stream(own)
                        .map(entry -> incident.edge[entry])
                        .filter(edge -> nameOf(edge).equals(name))
                : IntStream.empty();
    }

    private IntStream entriesAt(int node) {
        return IntStream.range(incident.first[node], incident.first[node + 1]);
    }

    private String nameOf(int edge) {
        return sites.snapshot.reader.labels.own(sites.snapshot.edge(edge)).orElse("");
    }

    /** That of the first, with how many segments there are. */
    String name(List<Ranking.Entry> group) {
        int site = group.get(0).site;
        if (group.size() == 1) {
            return sites.name(site);
        }
        long segments = group.stream()
                .flatMapToInt(entry -> sites.members(entry.site))
                .mapToObj(edge -> List.of(
                        Math.min(graph.tail(edge), graph.head(edge)), Math.max(graph.tail(edge), graph.head(edge))))
                .distinct()
                .count();
        return sites.name(site) + (segments == 1 ? ", or the way back" : ", worst of " + segments + " segments");
    }
}
