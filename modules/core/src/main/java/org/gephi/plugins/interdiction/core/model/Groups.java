package org.gephi.plugins.interdiction.core.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.CountingSort;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;

/**
 * Sites that are interdicted together. Groups may overlap, and a site that is in none of the named ones is a group of
 * its own, after those. Immutable.
 */
public final class Groups {
    /** The members of each group, and the groups of each site, in compressed sparse rows. */
    private final int[] firstMember;

    private final int[] members;
    private final int[] firstHolder;
    private final int[] holders;

    /** No named group may be empty, or list a site twice. */
    public Groups(int siteCount, List<int[]> named) {
        int[] grouped = named.stream().flatMapToInt(Arrays::stream).toArray();
        BitSet isGrouped = IntArrays.toSet(grouped);
        members = IntStream.concat(
                        Arrays.stream(grouped), IntStream.range(0, siteCount).filter(site -> !isGrouped.get(site)))
                .toArray();
        firstMember = new int[named.size() + members.length - grouped.length + 1];
        int[] owner = new int[members.length];
        for (int group = 0; group < count(); group++) {
            firstMember[group + 1] = firstMember[group] + (group < named.size() ? named.get(group).length : 1);
            Arrays.fill(owner, firstMember[group], firstMember[group + 1], group);
        }
        firstHolder = new int[siteCount + 1];
        holders = Arrays.stream(CountingSort.order(members, firstHolder))
                .map(i -> owner[i])
                .toArray();
    }

    public int count() {
        return firstMember.length - 1;
    }

    public int siteCount() {
        return firstHolder.length - 1;
    }

    /** Each once, in ascending order. */
    public int[] members(int... groups) {
        if (groups.length == 1 && size(groups[0]) == 1) {
            return new int[] {members[firstMember[groups[0]]]};
        }
        BitSet all = new BitSet();
        for (int group : groups) {
            for (int i = firstMember[group]; i < firstMember[group + 1]; i++) {
                all.set(members[i]);
            }
        }
        return all.stream().toArray();
    }

    private int size(int group) {
        return firstMember[group + 1] - firstMember[group];
    }

    /** The groups that a site is in; none for one of a game's own sites. */
    public int[] holding(int site) {
        return site < siteCount() ? Arrays.copyOfRange(holders, firstHolder[site], firstHolder[site + 1]) : new int[0];
    }

    /** Whether it is one site, which is in no other group. */
    public boolean isSingle(int group) {
        int site = members[firstMember[group]];
        return size(group) == 1 && firstHolder[site + 1] - firstHolder[site] == 1;
    }

    /** How far each site is interdicted, if the open groups are in proportion to their shares. */
    public double[] sharesOfMembers(BitSet open, double[] shares) {
        double[] bySite = new double[siteCount()];
        for (int group = open.nextSetBit(0); group >= 0; group = open.nextSetBit(group + 1)) {
            for (int i = firstMember[group]; shares[group] > 0 && i < firstMember[group + 1]; i++) {
                bySite[members[i]] = Math.min(1, bySite[members[i]] + shares[group]);
            }
        }
        return bySite;
    }
}
