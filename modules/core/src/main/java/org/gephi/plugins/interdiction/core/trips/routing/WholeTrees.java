package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.BitSet;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.jspecify.annotations.Nullable;

/** Trees that reach every node. Under a plan, the baseline's is repaired. */
final class WholeTrees extends RoutingBuffers {
    private final MinHeap heap = new MinHeap();
    private final ShortestPathTree spare;
    private final ShortestPathTree current;
    private @Nullable ReplacementPaths replacements;
    private @Nullable GroupReplacements ofGroups;

    WholeTrees(ShortestPathForest forest) {
        super(forest);
        spare = new ShortestPathTree(forest.graph);
        current = new ShortestPathTree(forest.graph);
    }

    @Override
    public ShortestPathTree baseline(int origin) {
        return forest.baseline(origin, spare, heap);
    }

    @Override
    public ShortestPathTree freshBaseline(int origin) {
        return forest.grow(origin, spare, heap);
    }

    @Override
    public ShortestPathTree under(int origin, Lengths lengths) {
        ShortestPathTree baseline = baseline(origin);
        if (lengths.isPlain()) {
            return baseline;
        }
        current.repair(baseline, lengths, heap);
        return current;
    }

    @Override
    public void index(ShortestPathTree tree) {
        if (tree.equals(current)) {
            current.index();
        }
    }

    @Override
    public ShortestPathTree fresh(ShortestPathTree baseline, Lengths lengths) {
        if (!lengths.isPlain()) {
            current.grow(baseline.order[0], lengths.byArc, heap);
            current.follow(baseline, lengths.byArc);
            current.trips = baseline.trips;
        }
        ShortestPathTree tree = lengths.isPlain() ? baseline : current;
        tree.check(lengths.byArc);
        return tree;
    }

    @Override
    public ShortestPathTree examine(
            int origin, Lengths lengths, BitSet sites, BitSet skippedArcs, SiteEffects effects) {
        ShortestPathTree tree = under(origin, lengths);
        if (!sites.isEmpty()) {
            index(tree);
            replacements = replacements == null ? new ReplacementPaths(forest.graph, forest.harm) : replacements;
            replacements.examine(
                    tree, lengths.byArc, arc -> !skippedArcs.get(arc) && sites.get(forest.graph.site[arc]), effects);
            if (forest.graph.compound.length > 0) {
                ofGroups = ofGroups == null ? new GroupReplacements(forest.graph, forest.harm) : ofGroups;
                ofGroups.examine(tree, lengths.byArc, sites, effects);
            }
        }
        return tree;
    }
}
