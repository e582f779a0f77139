package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.CountingSort;
import org.gephi.plugins.interdiction.core.network.Network;

/**
 * The relevant edges, merged into links wherever a route has no choice. They do not depend on prices or budgets, so
 * many kernels can share them. The arrays are as in {@link Kernel}.
 */
final class Chains {
    final int[] firstArc;
    final double[] toSink;
    final int[] arcHead;
    final int[] arcLink;
    final double[] length;

    /** By link: where its members start. */
    final int[] firstMember;
    /** By member, in the order of its link: the network's edge, its room and its useful delay. */
    final int[] edge;

    final double[] room;
    final double[] delay;

    Chains(ChainFinder found, Network network, RelevantEdges relevant) {
        toSink = new double[found.junctions.size()];
        Arrays.setAll(toSink, node -> relevant.toSink(found.junctions.get(node)));
        firstArc = new int[toSink.length + 1];
        int[] arcs = CountingSort.order(found.arcTails.toArray(), firstArc);
        arcHead = new int[arcs.length];
        arcLink = new int[arcs.length];
        for (int arc = 0; arc < arcs.length; arc++) {
            arcHead[arc] = found.arcHeads.get(arcs[arc]);
            arcLink[arc] = found.arcLinks.get(arcs[arc]);
        }
        firstMember = found.firstMember.toArray();
        edge = found.members.toArray();
        length = new double[firstMember.length - 1];
        room = new double[edge.length];
        delay = new double[edge.length];
        for (int link = 0; link < length.length; link++) {
            for (int member = firstMember[link]; member < firstMember[link + 1]; member++) {
                int own = edge[member];
                length[link] += relevant.length(own);
                room[member] = relevant.room(own);
                // A free sensor has lengthened its edge already.
                delay[member] = Math.min(network.interdictedLength(own) - relevant.length(own), room[member]);
            }
        }
    }
}
