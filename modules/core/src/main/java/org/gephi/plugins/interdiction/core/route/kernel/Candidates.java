package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.Prices;

/** The sensors of each link that a budget affords, less those that others on the same link dominate. */
final class Candidates {
    /** Each sensor is compared with only so many of its link's best, which keeps long chains linear. */
    private static final int RIVALS = 256;

    final Chains chains;
    final Prices prices;
    final long budget;
    /** By link. */
    final int[] firstSensor;
    /** By sensor: its member of the chains. */
    final IntList members = new IntList();

    final SharedEdges shared;
    /** By member; -1 for one that groups hold. */
    final int[] site;

    private final List<Integer> affordable = new ArrayList<>();
    private final Comparator<Integer> bestFirst = this::compare;

    Candidates(Chains chains, EdgeSites sites, Prices prices, long budget) {
        this.chains = chains;
        this.prices = prices;
        this.budget = budget;
        site = new int[chains.edge.length];
        firstSensor = new int[chains.firstMember.length];
        IntList sharedLinks = new IntList();
        DoubleStream.Builder sharedDelays = DoubleStream.builder();
        List<int[]> sharedHolders = new ArrayList<>();
        for (int link = 0; link < chains.length.length; link++) {
            for (int member = chains.firstMember[link]; member < chains.firstMember[link + 1]; member++) {
                site[member] = sites.ownSite(chains.edge[member]);
                if (site[member] < 0 && chains.delay[member] > 0) {
                    int[] holders = Arrays.stream(sites.holding(chains.edge[member]))
                            .filter(group -> prices.of(group) <= budget)
                            .toArray();
                    if (holders.length > 0) {
                        sharedLinks.add(link);
                        sharedDelays.add(chains.delay[member]);
                        sharedHolders.add(holders);
                    }
                }
            }
            addSensors(link);
            firstSensor[link + 1] = members.size();
        }
        shared = new SharedEdges(
                sharedLinks.toArray(), sharedDelays.build().toArray(), sharedHolders, chains.length.length);
    }

    private void addSensors(int link) {
        int first = members.size();
        for (int member = chains.firstMember[link]; member < chains.firstMember[link + 1]; member++) {
            if (site[member] >= 0 && price(member) > 0 && price(member) <= budget) {
                members.add(member);
            }
        }
        if (members.size() > first + 1) {
            dropDominated(first);
        }
    }

    private void dropDominated(int first) {
        affordable.clear();
        for (int i = first; i < members.size(); i++) {
            affordable.add(members.get(i));
        }
        members.truncate(first);
        affordable.sort(bestFirst);
        for (int member : affordable) {
            if (isWorthKeeping(member, first)) {
                members.add(member);
            }
        }
    }

    /** A sensor is needless if those that dominate it use up the budget, or already reach the horizon. */
    private boolean isWorthKeeping(int member, int first) {
        long money = budget - price(member);
        double need = chains.room[member];
        for (int i = first; i < Math.min(members.size(), first + RIVALS) && money >= 0 && need > 0; i++) {
            int rival = members.get(i);
            if (chains.delay[rival] >= chains.delay[member]) {
                money -= price(rival);
                need -= chains.delay[rival];
            }
        }
        return money >= 0 && need > 0;
    }

    private long price(int member) {
        return prices.of(site[member]);
    }

    private int compare(int a, int b) {
        int byPrice = Long.compare(price(a), price(b));
        return byPrice != 0 ? byPrice : Double.compare(chains.delay[b], chains.delay[a]);
    }
}
