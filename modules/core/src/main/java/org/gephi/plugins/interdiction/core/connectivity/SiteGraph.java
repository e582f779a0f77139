package org.gephi.plugins.interdiction.core.connectivity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.gephi.plugins.interdiction.core.algorithms.Adjacency;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Topology;

/**
 * An undirected graph in which every site is one vertex, so that one algorithm removes nodes or edges. The nodes keep
 * their numbers. A site of edges is a further vertex of no weight between their ends, and each half has the whole
 * length. Immutable; the arrays are open for the sake of inner loops.
 */
public final class SiteGraph {
    private static final int CACHED = 30_000;
    private static final int SLOWEST = 8;

    public final int size;
    public final int nodeCount;
    /** The arcs of vertex v run from first[v] to first[v + 1]. No two have the same neighbour. */
    public final int[] first;

    public final int[] neighbour;
    public final double[] length;
    public final double[] weight;
    public final double totalWeight;
    /** How many terms of a sum of weights can be rounded: none if all are whole numbers. */
    public final int roundedTerms;
    /** What a path's length is in this graph, for each unit of its true length. */
    public final int stretch;

    private SiteGraph(int nodeCount, Adjacency arcs, IntToDoubleFunction edgeLength, double[] weight, int stretch) {
        this.nodeCount = nodeCount;
        this.weight = weight;
        this.stretch = stretch;
        size = weight.length;
        totalWeight = Arrays.stream(weight).sum();
        roundedTerms = totalWeight < Integer.MAX_VALUE && Arrays.stream(weight).allMatch(own -> own == Math.rint(own))
                ? 0
                : size;
        first = new int[size + 1];
        int[] heads = new int[arcs.edge.length];
        double[] lengths = new double[heads.length];
        int[] arcTo = new int[size];
        Arrays.fill(arcTo, -1);
        int count = 0;
        for (int vertex = 0; vertex < size; vertex++) {
            for (int entry = arcs.first[vertex]; entry < arcs.first[vertex + 1]; entry++) {
                int head = arcs.neighbour[entry];
                double own = edgeLength.applyAsDouble(arcs.edge[entry]);
                if (arcTo[head] >= first[vertex]) {
                    lengths[arcTo[head]] = Math.min(lengths[arcTo[head]], own);
                } else if (Double.isFinite(own)) {
                    arcTo[head] = count;
                    heads[count] = head;
                    lengths[count++] = own;
                }
            }
            first[vertex + 1] = count;
        }
        neighbour = Arrays.copyOf(heads, count);
        length = Arrays.copyOf(lengths, count);
    }

    private SiteGraph(SiteGraph whole, BitSet gone) {
        size = whole.size;
        nodeCount = whole.nodeCount;
        stretch = whole.stretch;
        weight = whole.weight.clone();
        first = new int[size + 1];
        IntList kept = new IntList();
        for (int vertex = 0; vertex < size; vertex++) {
            weight[vertex] = gone.get(vertex) ? 0 : weight[vertex];
            for (int arc = whole.first[vertex]; arc < whole.first[vertex + 1] && !gone.get(vertex); arc++) {
                if (!gone.get(whole.neighbour[arc])) {
                    kept.add(arc);
                }
            }
            first[vertex + 1] = kept.size();
        }
        totalWeight = Arrays.stream(weight).sum();
        roundedTerms = whole.roundedTerms;
        neighbour = new int[kept.size()];
        length = new double[kept.size()];
        Arrays.setAll(neighbour, arc -> whole.neighbour[kept.get(arc)]);
        Arrays.setAll(length, arc -> whole.length[kept.get(arc)]);
    }

    /** Each site is one node, or the edges between two. An edge of infinite length joins nothing. */
    public static SiteGraph of(Topology graph, Sites sites, double[] nodeWeights, IntToDoubleFunction edgeLength) {
        int nodes = graph.nodeCount();
        if (sites.requireOnePerRoute(graph).haveNodes()) {
            return new SiteGraph(nodes, graph.incident(), edgeLength, nodeWeights.clone(), 1);
        }
        int[] site = sites.byEdge(graph.edgeCount());
        int[] ends = new int[2 * site.length];
        int[] middles = new int[ends.length];
        Arrays.setAll(ends, half -> half % 2 == 0 ? graph.tail(half / 2) : graph.head(half / 2));
        // Both halves of a loop stay loops, which are left out.
        Arrays.setAll(middles, half -> ends[half] == ends[half ^ 1] ? ends[half] : nodes + site[half / 2]);
        int size = nodes + sites.count();
        return new SiteGraph(
                nodes,
                new Adjacency(size, ends, middles, half -> true),
                half -> edgeLength.applyAsDouble(half / 2),
                Arrays.copyOf(nodeWeights, size),
                2);
    }

    /** The vertices of some sites keep their numbers, but have neither weight nor neighbours. */
    public SiteGraph without(int... sites) {
        BitSet gone = new BitSet();
        Arrays.stream(sites).forEach(site -> gone.set(vertexOf(site)));
        return sites.length == 0 ? this : new SiteGraph(this, gone);
    }

    public boolean hasEdgeSites() {
        return stretch > 1;
    }

    public int siteCount() {
        return size - vertexOf(0);
    }

    public int vertexOf(int site) {
        return hasEdgeSites() ? nodeCount + site : site;
    }

    /** Below 0 for a vertex that is no site. */
    public int siteOf(int vertex) {
        return hasEdgeSites() ? vertex - nodeCount : vertex;
    }

    public int[] verticesOf(int[] sites) {
        return Arrays.stream(sites).map(this::vertexOf).toArray();
    }

    public int degree(int vertex) {
        return first[vertex + 1] - first[vertex];
    }

    /** The steps of one search through all of it. */
    public long steps() {
        return (long) size + neighbour.length;
    }

    /**
     * As many steps as take about the time of so many in a small graph. A large one does not fit the processor's cache.
     */
    public long stepsInTimeOf(long steps) {
        return (long) ((double) steps / Math.min(SLOWEST, 1 + (double) size / CACHED));
    }

    /** The sum over all pairs of vertices of the product of their weights. */
    public double allPairs() {
        double pairs = 0;
        double before = 0;
        for (double own : weight) {
            pairs += before * own;
            before += own;
        }
        return pairs;
    }

    /** Whether all arcs have the same length. */
    public boolean isUniform() {
        return Arrays.stream(length).allMatch(own -> own == length[0]);
    }

    /** By vertex: whether it is one of these. */
    public boolean[] mask(int[] vertices) {
        boolean[] mask = new boolean[size];
        for (int vertex : vertices) {
            mask[vertex] = true;
        }
        return mask;
    }
}
