package org.gephi.plugins.interdiction.graph.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.model.OppositeEdges;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.search.ForcedSites;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.option.Amount;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;

/**
 * The sites of a question: which nodes or edges each one has, its price, and its name. With groups, those are the
 * sites.
 */
public final class GraphSites {
    private static final int LISTED = 8;

    public final Snapshot snapshot;
    public final SiteKind kind;

    /** What one is called: an edge or a node, unless the columns show that the network is one of streets. */
    public final String noun;

    public final String nouns;

    /** The members that are forbidden by choice, and not by a column. */
    public final BitSet banned;

    /** Of the nodes or of the edges, whichever are interdicted. A row of these is a <i>member</i> of a site. */
    public final Cells cells;

    /** For the analyses. The forced ones are free. */
    public final Sites model;

    /** For the game's problem: the same without groups. */
    public final Sites basic;

    /** Of the basic sites; empty unless the question has groups. */
    public final Optional<Groups> groups;

    /** Empty unless the groups are disks. */
    public final Optional<Disks> disks;

    public final ForcedSites forced;

    /** Where the prices and the flags came from. */
    public final Map<String, String> inputs = new LinkedHashMap<>();

    private final Sites priced;
    private final BitSet notForSale;

    /** Of the first sites; any after those stand alone. */
    private final List<String> groupNames;

    private final String memberNoun;

    /** For a game in which any node or edge can be interdicted, and edges have no costs. */
    public GraphSites(Snapshot snapshot) {
        this(snapshot, node -> false, edge -> 0);
    }

    /**
     * @param exempt the nodes that are never interdicted, whatever their cells say
     * @param cost by which parallel edges are paired with their opposites
     */
    public GraphSites(Snapshot snapshot, IntPredicate exempt, IntToDoubleFunction cost) {
        this.snapshot = snapshot;
        Question question = snapshot.reader.question;
        kind = question.get(SiteOptions.KIND);
        cells = kind.pick(snapshot.reader.nodeCells, snapshot.edgeCells);
        memberNoun = kind.nounIn(snapshot.edgeCells.columns());
        notForSale = new BitSet();
        IntStream.range(0, kind.isNodes() ? cells.size() : 0).filter(exempt).forEach(notForSale::set);
        Optional<SiteGroups> named = Optional.of(question.get(SiteOptions.GROUP))
                .filter(column -> !column.isEmpty())
                .map(column -> new SiteGroups(cells, column, notForSale));
        BitSet existing = cells.flags(question.get(SiteOptions.EXISTING));
        existing.andNot(notForSale);
        BitSet forbidden = cells.flags(question.get(SiteOptions.FORBIDDEN));
        banned = rowsOf(SiteOptions.FORBID, named);
        Stream.of(existing, forbidden, banned).forEach(notForSale::or);
        double[] price = question.changes(SiteOptions.RADIUS)
                ? DoubleStream.generate(() -> 1).limit(cells.size()).toArray()
                : question.applies(SiteOptions.PRICE)
                        ? readPrices(question.get(SiteOptions.PRICE), "Sensor's price (c)")
                        : new double[cells.size()];
        notForSale.stream().forEach(member -> price[member] = Double.POSITIVE_INFINITY);
        Sites single = kind.isNodes()
                ? Sites.ofNodes(price, existing)
                : Sites.ofEdges(price, existing).merged(twoWayRoads(cost));
        Map<String, int[]> members =
                named.map(own -> own.sitesIn(single, byMember(single))).orElse(Map.of());
        disks = Optional.of(question.get(SiteOptions.RADIUS))
                .filter(radius -> radius > 0)
                .map(radius -> new Disks(snapshot, single, kind.isNodes(), radius));
        disks.ifPresent(own -> inputs.put("Fail together", own.describe()));
        groupNames = disks.map(Disks::names).orElseGet(() -> List.copyOf(members.keySet()));
        groups = disks.map(Disks::members)
                .or(() -> named.map(any -> List.copyOf(members.values())))
                .map(own -> new Groups(single.count(), own));
        named.ifPresent(own -> inputs.put("Fail together", own.describe(members.size())));
        priced = groups.map(single::grouped).orElse(single);
        noun = disks.isPresent() ? "disk" : groups.isPresent() ? "group" : memberNoun;
        nouns = Names.plural(noun);
        noteFlags("Sensors already there", question.get(SiteOptions.EXISTING), existing);
        noteFlags("Cannot be interdicted", question.get(SiteOptions.FORBIDDEN), forbidden);
        if (!banned.isEmpty()) {
            inputs.put("Forbidden by choice", cells.list(banned, row -> ""));
        }
        if (question.get(SiteOptions.BOTH_WAYS)) {
            inputs.put(
                    "Both ways",
                    kind.pick(
                            "a node is interdicted in every direction anyway",
                            Names.count(cells.size() - single.count(), "pair")
                                    + " of opposite edges, each counted as one"));
        }
        forced = ForcedSites.of(forcedSites(rowsOf(SiteOptions.FORCE, named)), priced);
        model = forced.freeIn(priced);
        basic = groups.isPresent() ? single : model;
    }

    private GraphSites(GraphSites grouped) {
        snapshot = grouped.snapshot;
        kind = grouped.kind;
        cells = grouped.cells;
        banned = grouped.banned;
        notForSale = grouped.notForSale;
        memberNoun = grouped.memberNoun;
        noun = memberNoun;
        nouns = Names.plural(noun);
        priced = grouped.basic;
        model = priced;
        basic = priced;
        groups = Optional.empty();
        disks = Optional.empty();
        groupNames = List.of();
        forced = ForcedSites.of(new BitSet(), priced);
    }

    /** The basic sites, as sites. */
    public GraphSites ungrouped() {
        return groups.isEmpty() ? this : new GraphSites(this);
    }

    /** The basic sites of a plan, in ascending order if the plan is. */
    public int[] basicSitesOf(int[] plan) {
        return groups.map(own -> own.members(plan)).orElse(plan);
    }

    /** Empty for a site that is no named group. */
    public Optional<String> groupName(int site) {
        return site < groupNames.size() ? Optional.of(groupNames.get(site)) : Optional.empty();
    }

    public List<String> groupNames(int... sites) {
        return Arrays.stream(sites)
                .boxed()
                .flatMap(site -> groupName(site).stream())
                .collect(Collectors.toList());
    }

    /** As in " (7 streets)"; empty unless some of the sites are groups. */
    public String extentOf(int... sites) {
        return groupNames(sites).isEmpty() ? "" : " (" + membersOf(sites) + ")";
    }

    /** As in "7 streets". */
    public String membersOf(int... sites) {
        return Names.count(elements(sites).size(), memberNoun);
    }

    /** The two ways of an edge with a reverse cost; and if the question says so, any two opposite edges. */
    private List<int[]> twoWayRoads(IntToDoubleFunction cost) {
        int distinct = snapshot.edges().size();
        List<int[]> pairs = IntStream.range(0, distinct < cells.size() ? distinct : 0)
                .filter(edge -> snapshot.wayBack(edge) != edge)
                .mapToObj(edge -> new int[] {edge, snapshot.wayBack(edge)})
                .collect(Collectors.toCollection(ArrayList::new));
        if (snapshot.reader.question.get(SiteOptions.BOTH_WAYS)) {
            pairs.addAll(OppositeEdges.find(
                    snapshot.topology, edge -> edge < distinct && snapshot.wayBack(edge) == edge, cost));
        }
        return pairs;
    }

    /**
     * The members that an option lists, by their ids or by their groups' names. One that a filter may be hiding is not
     * forbidden.
     */
    private BitSet rowsOf(Option<List<String>> option, Optional<SiteGroups> named) {
        BitSet rows = new BitSet();
        Set<String> missing = new LinkedHashSet<>(snapshot.reader.question.get(option));
        for (int row = 0; row < cells.size() && !missing.isEmpty(); row++) {
            rows.set(row, missing.remove(cells.id(row)));
        }
        for (String name : List.copyOf(missing)) {
            named.map(own -> own.rowsOf(name))
                    .filter(members -> !members.isEmpty())
                    .ifPresent(members -> {
                        rows.or(members);
                        missing.remove(name);
                        snapshot.reader.resolved.set(
                                option, rows.stream().mapToObj(cells::id).collect(Collectors.toList()));
                    });
        }
        InputException.require(
                missing.isEmpty() || !snapshot.reader.isFiltered() || option.equals(SiteOptions.FORBID),
                "Something is forced into the plan that the filter hides. Release that choice,"
                        + " switch the filter off, or use the whole graph.");
        if (!missing.isEmpty() && !snapshot.reader.isFiltered()) {
            throw new InputException(
                    "No " + kind.noun + " in use has the id \""
                            + missing.iterator().next()
                            + "\". Force and forbid by the ids that the plan's table shows."
                            + cells.unusedIds()
                                    .map(column ->
                                            " To go by the " + cells.describe(column) + ", give it as --id-column.")
                                    .orElse(""),
                    option.flag());
        }
        return rows;
    }

    /**
     * Without those that exist already. A member of no group that is named brings in the largest group that is listed
     * whole, or else its first.
     */
    private BitSet forcedSites(BitSet rows) {
        BitSet sites = new BitSet();
        BitSet open = (BitSet) rows.clone();
        BitSet barred = new BitSet();
        ObjIntConsumer<Integer> force = (site, row) -> {
            sites.set(site);
            barred.set(row, Double.isInfinite(priced.price(site)));
            members(site).forEach(open::clear);
        };
        snapshot.reader.question.get(SiteOptions.FORCE).stream()
                .map(name -> groupNames.indexOf(Names.composed(name)))
                .filter(site -> site >= 0)
                .forEach(site -> force.accept(site, members(site).min().orElseThrow()));
        IntStream.range(0, rows.isEmpty() ? 0 : priced.count())
                .filter(site -> members(site).anyMatch(rows::get))
                .boxed()
                .sorted(Comparator.comparingLong(site ->
                        members(site).allMatch(rows::get) ? -members(site).count() : 0))
                .filter(site -> !priced.exists(site))
                .forEachOrdered(
                        site -> members(site).filter(open::get).findFirst().ifPresent(row -> force.accept(site, row)));
        InputException.require(
                barred.isEmpty(),
                "The plan is forced to have what cannot be interdicted: " + cells.list(barred, row -> "")
                        + ". Allow that, or do not force it.");
        return sites;
    }

    private double[] readPrices(Amount amount, String name) {
        Amounts prices = Amounts.read(cells, amount, notForSale);
        inputs.put(name, prices.origin);
        prices.note().ifPresent(snapshot.reader.notes::add);
        return prices.values;
    }

    private void noteFlags(String name, String column, BitSet rows) {
        if (!column.isBlank()) {
            inputs.put(name, cells.describeFlags(column, rows));
        }
    }

    /** Reads another price by site, which is the highest of its members'. Call it under the graph's lock. */
    public double[] readSitePrices(Amount amount, String name) {
        double[] byMember = readPrices(amount, name);
        return IntStream.range(0, priced.count())
                .mapToDouble(site -> members(site)
                        .mapToDouble(member -> byMember[member])
                        .max()
                        .orElseThrow())
                .toArray();
    }

    /** The members that no plan can hit, so that their other cells need not be read. */
    public BitSet neverInterdicted() {
        BitSet never = (BitSet) notForSale.clone();
        members(priced.existing()).forEach(never::clear);
        return never;
    }

    /** For a member of several groups, one of them. */
    public int[] siteByMember() {
        return byMember(priced);
    }

    private int[] byMember(Sites sites) {
        return kind.isNodes() ? sites.byNode(cells.size()) : sites.byEdge(cells.size());
    }

    public IntStream members(int... sites) {
        return kind.isNodes() ? priced.nodes(sites) : priced.edges(sites);
    }

    /** The members that a plan hits, with those that are interdicted already. */
    public BitSet interdictedBy(int[] plan) {
        BitSet hit = new BitSet();
        IntStream.concat(members(plan), members(priced.existing())).forEach(hit::set);
        return hit;
    }

    /** What the user gave, also for a forced one. */
    public double price(int site) {
        return priced.price(site);
    }

    /** The size of {@link #elements}, for sites that do not overlap. */
    public int elementCount(int[] sites) {
        int rows = kind.isNodes() ? cells.size() : snapshot.edges().size();
        return (int) members(sites).filter(member -> member < rows).count();
    }

    /** Each once, though an edge with a reverse cost is two members. */
    public List<Element> elements(int... sites) {
        return members(sites).mapToObj(cells::element).distinct().collect(Collectors.toList());
    }

    public String name(int site) {
        if (site < groupNames.size()) {
            return groupNames.get(site) + extentOf(site);
        }
        int[] members = members(site).toArray();
        return kind.isNodes()
                ? snapshot.place(members[0])
                : memberNoun.equals(kind.noun)
                        ? snapshot.reader.labels.of(snapshot.edge(members[0]), members.length > 1)
                        : snapshot.street(members[0], members.length > 1);
    }

    public String ids(int site) {
        List<Element> elements = elements(site);
        return elements.stream()
                        .limit(LISTED)
                        .map(element -> String.valueOf(element.getId()))
                        .collect(Collectors.joining(", "))
                + (elements.size() > LISTED ? " and more" : "");
    }

    /** As in ", with A forced and B forbidden"; empty if the user has made no such choice. */
    public String choices() {
        int[] siteOf = banned.isEmpty() ? new int[0] : siteByMember();
        String choices = Stream.of(
                        namesOf(
                                IntStream.range(0, forced.isEmpty() ? 0 : priced.count())
                                        .filter(forced::has)
                                        .toArray(),
                                "forced"),
                        namesOf(
                                banned.stream()
                                        .map(member -> siteOf[member])
                                        .distinct()
                                        .toArray(),
                                "forbidden"))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(" and "));
        return choices.isEmpty() ? "" : ", with " + choices;
    }

    private String namesOf(int[] sites, String state) {
        return sites.length == 0
                ? ""
                : (sites.length == 1 ? name(sites[0]) : Names.count(sites.length, noun)) + " " + state;
    }

    /** The names of the first few, without the sizes of groups. */
    public String list(int[] sites) {
        return sites.length == 0
                ? "none"
                : Arrays.stream(sites)
                                .limit(LISTED)
                                .mapToObj(site -> groupName(site).orElseGet(() -> name(site)))
                                .collect(Collectors.joining("; "))
                        + (sites.length > LISTED ? "; and " + (sites.length - LISTED) + " more" : "");
    }
}
