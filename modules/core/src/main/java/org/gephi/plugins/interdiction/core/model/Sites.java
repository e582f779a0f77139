package org.gephi.plugins.interdiction.core.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.CountingSort;
import org.gephi.plugins.interdiction.core.algorithms.IntList;

/**
 * What the attacker can buy. A site is a set of nodes and edges that are interdicted together, at one price: a single
 * edge, say, or both directions of a road. Sites are numbered from 0. Immutable.
 */
public final class Sites {
    /** The members of each site, in compressed sparse rows. An edge is its own number, and node n is ~n. */
    private final int[] first;

    private final int[] members;
    private final double[] price;
    private final BitSet existing;

    private Sites(int[] first, int[] members, double[] price, BitSet existing) {
        this.first = first;
        this.members = members;
        this.price = price;
        this.existing = existing;
    }

    /** One site for each edge, with the edge's number. */
    public static Sites ofEdges(double[] price, BitSet existing) {
        return singles(edge -> edge, price, existing);
    }

    /** One site for each node, with the node's number. */
    public static Sites ofNodes(double[] price, BitSet existing) {
        return singles(node -> ~node, price, existing);
    }

    private static Sites singles(IntUnaryOperator member, double[] price, BitSet existing) {
        int[] first = new int[price.length + 1];
        int[] members = new int[price.length];
        Arrays.setAll(first, site -> site);
        Arrays.setAll(members, member);
        return new Sites(first, members, price.clone(), (BitSet) existing.clone());
    }

    /**
     * Makes one site of each group of sites; no two groups may overlap. It has the highest of their prices, exists if
     * any of them does, and takes the place of the first of them in the order.
     */
    public Sites merged(List<int[]> groups) {
        if (groups.isEmpty()) {
            return this;
        }
        int[] leader = IntStream.range(0, count()).toArray();
        for (int[] group : groups) {
            int lowest = Arrays.stream(group).min().orElseThrow();
            Arrays.stream(group).forEach(site -> leader[site] = lowest);
        }
        int[] merged = new int[leader.length];
        int count = 0;
        for (int site = 0; site < leader.length; site++) {
            merged[site] = leader[site] == site ? count++ : merged[leader[site]];
        }
        double[] highest = new double[count];
        BitSet anyExists = new BitSet();
        int[] owner = new int[members.length];
        for (int site = 0; site < leader.length; site++) {
            highest[merged[site]] = Math.max(highest[merged[site]], price[site]);
            Arrays.fill(owner, first[site], first[site + 1], merged[site]);
        }
        existing.stream().forEach(site -> anyExists.set(merged[site]));
        int[] starts = new int[count + 1];
        int[] sorted = Arrays.stream(CountingSort.order(owner, starts))
                .map(i -> members[i])
                .toArray();
        return new Sites(starts, sorted, highest, anyExists);
    }

    /**
     * One site for each group, at the highest of its members' prices. A site that exists must be a group of its own.
     */
    public Sites grouped(Groups groups) {
        int[] starts = new int[groups.count() + 1];
        IntList all = new IntList();
        double[] highest = new double[groups.count()];
        BitSet exist = new BitSet();
        for (int group = 0; group < highest.length; group++) {
            for (int site : groups.members(group)) {
                Arrays.stream(members, first[site], first[site + 1]).forEach(all::add);
                highest[group] = Math.max(highest[group], price[site]);
                exist.set(group, existing.get(site));
            }
            starts[group + 1] = all.size();
        }
        return new Sites(starts, all.toArray(), highest, exist);
    }

    /** The same sites, of which some have another price. */
    public Sites withPrice(BitSet sites, double changed) {
        double[] prices = price.clone();
        sites.stream().forEach(site -> prices[site] = changed);
        return new Sites(first, members, prices, existing);
    }

    /** The same sites, of which none is interdicted already. */
    public Sites withNoneExisting() {
        return new Sites(first, members, price, new BitSet());
    }

    public int count() {
        return price.length;
    }

    /** Infinite if the site cannot be bought. */
    public double price(int site) {
        return existing.get(site) ? Double.POSITIVE_INFINITY : price[site];
    }

    /** Whether the site is interdicted already, free of charge. */
    public boolean exists(int site) {
        return existing.get(site);
    }

    public int[] existing() {
        return existing.stream().toArray();
    }

    public IntStream edges(int... sites) {
        return members(sites).filter(member -> member >= 0);
    }

    public IntStream nodes(int... sites) {
        return members(sites).filter(member -> member < 0).map(member -> ~member);
    }

    private IntStream members(int[] sites) {
        return sites.length == 1
                ? Arrays.stream(members, first[sites[0]], first[sites[0] + 1])
                : Arrays.stream(sites).flatMap(site -> Arrays.stream(members, first[site], first[site + 1]));
    }

    public boolean haveNodes() {
        return Arrays.stream(members).anyMatch(member -> member < 0);
    }

    /** For each of so many edges, its site; -1 if it has none. */
    public int[] byEdge(int edgeCount) {
        return byMember(edgeCount, 0);
    }

    /** For each of so many nodes, its site; -1 if it has none. */
    public int[] byNode(int nodeCount) {
        return byMember(nodeCount, ~0);
    }

    private int[] byMember(int count, int complement) {
        int[] sites = new int[count];
        Arrays.fill(sites, -1);
        for (int site = 0; site < price.length; site++) {
            for (int i = first[site]; i < first[site + 1]; i++) {
                if ((members[i] ^ complement) >= 0) {
                    sites[members[i] ^ complement] = site;
                }
            }
        }
        return sites;
    }

    /**
     * For a search that counts on no route and no cut having two members of one site. That holds for single nodes and
     * edges, and for two opposite edges.
     */
    public Sites requireOnePerRoute(Topology topology) {
        for (int site = 0; site < price.length; site++) {
            int size = first[site + 1] - first[site];
            if (size != 1
                    && (size != 2 || !OppositeEdges.are(topology, members[first[site]], members[first[site] + 1]))) {
                throw new IllegalArgumentException("A route can have several members of site " + site);
            }
        }
        return this;
    }
}
