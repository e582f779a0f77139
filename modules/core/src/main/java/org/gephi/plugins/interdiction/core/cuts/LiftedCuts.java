package org.gephi.plugins.interdiction.core.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.model.Groups;

/** Cuts for groups from those for their members: a group gains no more than its members together. */
public final class LiftedCuts implements CutSource {
    private final Groups groups;
    private final CutSource ofMembers;

    public LiftedCuts(Groups groups, CutSource ofMembers) {
        this.groups = groups;
        this.ofMembers = ofMembers;
    }

    @Override
    public Cut[] separate(int[] chosen, BitSet open, double[] shares, double enough, BooleanSupplier stopped) {
        int[] hit = groups.members(chosen);
        BitSet members = IntArrays.toSet(groups.members(open.stream().toArray()));
        members.andNot(IntArrays.toSet(hit));
        double[] sums = new double[groups.count()];
        return Arrays.stream(ofMembers.separate(hit, members, groups.sharesOfMembers(open, shares), enough, stopped))
                .map(cut -> {
                    IntList touched = new IntList();
                    for (int i = 0; i < cut.sites.length; i++) {
                        for (int group : groups.holding(cut.sites[i])) {
                            Cut.addGain(sums, touched, group, open.get(group) ? cut.gains[i] : 0);
                        }
                    }
                    return new Cut(cut.group, cut.constant, sums, touched);
                })
                .toArray(Cut[]::new);
    }
}
