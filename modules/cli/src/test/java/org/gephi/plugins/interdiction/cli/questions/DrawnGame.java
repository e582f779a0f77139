package org.gephi.plugins.interdiction.cli.questions;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small random game with every option that shapes one, as files and arguments. Null stands for infinity. */
final class DrawnGame {
    enum Who {
        INVADER,
        FLOW,
        TRIP_FILE,
        ALL_PAIRS,
        /** Nobody travels: the network is broken up. */
        NOBODY,
        /** Everyone goes to the nearest facility. */
        RESIDENTS,
        /** Some nodes offer what others want. */
        TOWNS,
        /** The trips of a file slow each other down. */
        COMMUTERS
    }

    enum Measure {
        PAIRS,
        WITHIN,
        LARGEST,
        EFFICIENCY
    }

    enum Effect {
        CLOSES,
        TOTAL,
        DELAY,
        FACTOR
    }

    /** A node or an edge, with its cells. */
    static final class Element {
        String id;
        int from;
        int to;
        boolean twoWay;
        BigDecimal plain;
        BigDecimal effect;
        BigDecimal price;
        BigDecimal protectionPrice;
        BigDecimal weight;
        /** A node's supply, or an edge's cost where its plain amount is a capacity. */
        BigDecimal offer = BigDecimal.ZERO;

        boolean existing;
        boolean forbidden;
        boolean banned;

        boolean zone;
        boolean source;
        boolean sink;
        boolean facility;
        final List<String> groups = new ArrayList<>();
    }

    final Who who;
    final Measure measure;
    final BigDecimal within;
    final boolean countsSteps;
    final boolean chances;
    final boolean onNodes;
    final boolean onFacilities;
    final boolean bothWays;
    final Effect effect;
    final BigDecimal strandedCost;
    final BigDecimal shortageCost;
    final Numbers costs;
    final Numbers prices;
    final Numbers weights;
    final List<Element> nodes = new ArrayList<>();
    final List<Element> edges = new ArrayList<>();
    final List<Element> trips = new ArrayList<>();
    private final Random random;
    private final boolean undirected;
    private final boolean directionsInColumn;
    /** Options that name what is forced. */
    String forcing = "";

    DrawnGame(Random random, Who who) {
        this.random = random;
        this.who = who;
        measure = fragments() ? Measure.values()[random.nextInt(4)] : null;
        chances = mayHaveChances() && oneIn(5);
        onNodes = oneIn(fragments() || seeksFacilities() ? 2 : 4);
        onFacilities = onNodes && seeksFacilities() && oneIn(2);
        bothWays = oneIn(3);
        undirected = oneIn(8);

        effect = drawEffect();
        costs = who == Who.COMMUTERS ? Numbers.DECIMAL : Numbers.any(random);
        prices = Numbers.any(random);
        weights = who == Who.COMMUTERS ? Numbers.SMALL : Numbers.any(random);
        strandedCost = drawStrandedCost();
        countsSteps = fragments() && (measure == Measure.PAIRS || measure == Measure.LARGEST || oneIn(2));
        within = measure == Measure.WITHIN || (seeksFacilities() && oneIn(3)) ? drawDistance() : null;
        drawNetwork();
        drawTravellers();
        shortageCost = who == Who.TOWNS ? drawSupply() : null;
        // Such a column takes two opposite two-way edges for one street, which is tested apart.
        directionsInColumn =
                oneIn(5) && !fragments() && !undirected && edges.stream().noneMatch(this::hasTwoWayOpposite);
    }

    private BigDecimal drawStrandedCost() {
        return hasTrips() && !chances && !hasCapacities() && oneIn(4)
                ? costs.draw(random).multiply(BigDecimal.TEN)
                : null;
    }

    private boolean mayHaveChances() {
        return !hasCapacities() && !fragments() && !seeksFacilities();
    }

    boolean hasCapacities() {
        return who == Who.FLOW || who == Who.TOWNS || who == Who.COMMUTERS;
    }

    /** Returns the shortage cost; null if there are no costs. */
    private BigDecimal drawSupply() {
        nodes.forEach(node -> node.offer = node == nodes.get(0) || oneIn(3)
                ? weights.draw(random).multiply(BigDecimal.valueOf(3))
                : BigDecimal.ZERO);
        nodes.forEach(node -> node.offer = Numbers.typable(node.offer));
        nodes.get(1).weight = weights.draw(random);
        edges.forEach(edge -> edge.offer = oneIn(8) ? BigDecimal.ZERO : costs.draw(random));
        return random.nextBoolean()
                ? null
                : Numbers.typable(costs.draw(random).multiply(BigDecimal.valueOf(2 + random.nextInt(30))));
    }

    private Effect drawEffect() {
        return fragments() || (who == Who.COMMUTERS && onNodes) || random.nextBoolean()
                ? Effect.CLOSES
                : Effect.values()[1 + random.nextInt(chances || hasCapacities() ? 1 : onNodes ? 2 : 3)];
    }

    /** Where sums are not exact, it stays clear of them. */
    private BigDecimal drawDistance() {
        return countsSteps
                ? BigDecimal.valueOf(random.nextInt(4))
                : Numbers.typable(costs.draw(random)
                        .add(costs.draw(random))
                        .multiply(new BigDecimal(costs.areShort() ? "1" : "1.01")));
    }

    private boolean hasTwoWayOpposite(Element edge) {
        return edge.twoWay
                && edges.stream().anyMatch(other -> other.twoWay && other.from == edge.to && other.to == edge.from);
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    boolean fragments() {
        return who == Who.NOBODY;
    }

    boolean hasTrips() {
        return hasTripFile() || who == Who.ALL_PAIRS || seeksFacilities();
    }

    private boolean hasTripFile() {
        return who == Who.TRIP_FILE || who == Who.COMMUTERS;
    }

    boolean seeksFacilities() {
        return who == Who.RESIDENTS;
    }

    Point2D placeOf(int node) {
        return new Point2D.Double((node * node + edges.size()) % 7 * 100, node * 3 % 8 * 100);
    }

    /** Whether a disk around a place touches a node or an edge that is attacked. */
    boolean touches(Element element, Point2D centre, double radius) {
        return (onNodes
                        ? placeOf(nodes.indexOf(element)).distance(centre)
                        : new Line2D.Double(placeOf(element.from), placeOf(element.to)).ptSegDist(centre))
                <= radius;
    }

    /** The nodes or the edges, whichever are attacked. */
    List<Element> attacked() {
        return onNodes ? nodes : edges;
    }

    /** Puts the attacked elements into up to two of four groups. The first is in none, and the second in one. */
    void drawGroups() {
        for (Element element : attacked().subList(1, attacked().size())) {
            random.ints(element == attacked().get(1) ? 1 : random.nextInt(3), 0, 4)
                    .distinct()
                    .forEach(group -> element.groups.add("G" + group));
        }
    }

    boolean hasGroups() {
        return attacked().stream().anyMatch(element -> !element.groups.isEmpty());
    }

    boolean hasShortValues() {
        return fragments()
                ? weights.areShort() && measure != Measure.EFFICIENCY
                : !chances
                        && who != Who.COMMUTERS
                        && costs.areShort()
                        && ((!hasTrips() && who != Who.TOWNS) || weights.areShort());
    }

    private void drawNetwork() {
        int size = 3 + random.nextInt(onNodes ? 5 : 3);
        for (int node = 0; node < size; node++) {
            nodes.add(drawCells("n" + node, true));
            nodes.get(node).zone = oneIn(15);
        }
        int twoWayInFour = random.nextInt(5);
        for (int i = size + random.nextInt(4); i > 0; i--) {
            Element edge = drawCells("e" + edges.size(), false);
            Element last = edges.isEmpty() || !oneIn(4) ? null : edges.get(edges.size() - 1);
            edge.from = last != null ? last.to : random.nextBoolean() ? i % size : random.nextInt(size);
            edge.to = last != null ? last.from : oneIn(3) ? random.nextInt(size) : (edge.from + 1) % size;
            edge.twoWay = undirected || random.nextInt(4) < twoWayInFour;
            // Which of several parallel edges is a twin is a convention, and is tested apart.
            if (!bothWays || edges.stream().noneMatch(other -> other.from == edge.from && other.to == edge.to)) {
                edges.add(edge);
            }
        }
    }

    private Element drawCells(String id, boolean isNode) {
        Element element = new Element();
        element.id = id;
        BigDecimal amount = costs.draw(random);
        BigDecimal other = costs.draw(random);
        if (chances) {
            element.plain = isNode ? BigDecimal.ONE : BigDecimal.valueOf(5 + random.nextInt(6), 1);
            element.effect = element.plain.multiply(BigDecimal.valueOf(random.nextInt(11), 1));
        } else if (hasCapacities()) {
            element.plain = isNode || oneIn(12) ? null : amount.max(other);
            element.effect = oneIn(3) ? BigDecimal.ZERO : amount.min(other);
        } else {
            element.plain =
                    isNode || (oneIn(12) && measure != Measure.EFFICIENCY) ? BigDecimal.ZERO : amount.min(other);
            element.effect = effect == Effect.FACTOR
                    ? BigDecimal.valueOf(2 + random.nextInt(3))
                    : oneIn(4) ? null : amount.max(other);
        }
        element.price = oneIn(15) ? BigDecimal.ZERO : prices.draw(random);
        element.protectionPrice = oneIn(15) ? BigDecimal.ZERO : BigDecimal.valueOf(1 + random.nextInt(2));
        element.weight = oneIn(8) ? BigDecimal.ZERO : weights.draw(random);
        element.existing = oneIn(14);
        element.forbidden = oneIn(14);
        element.banned = oneIn(20);
        return element;
    }

    private void drawTravellers() {
        for (int i = seeksFacilities() ? 1 + random.nextInt(3) : 0; i > 0; i--) {
            nodes.get(random.nextInt(nodes.size())).facility = true;
        }
        if (who == Who.INVADER || who == Who.FLOW) {
            nodes.get(0).source = true;
            nodes.get(nodes.size() - 1).sink = true;
            nodes.get(1).source = oneIn(8);
            nodes.get(1).sink = !nodes.get(1).source && oneIn(8);
        }
        if (who == Who.COMMUTERS) {
            edges.forEach(edge -> edge.offer = costs.draw(random));
        }
        for (int i = hasTripFile() ? 1 + random.nextInt(8) : 0; i > 0; i--) {
            Element trip = new Element();
            trip.from = random.nextInt(nodes.size());
            trip.to = (trip.from + 1 + random.nextInt(nodes.size() - 1)) % nodes.size();
            trip.weight = weights.draw(random);
            trips.add(trip);
        }
    }

    /** Writes the files, and returns the arguments that follow the command. */
    List<String> arguments(Path folder) throws IOException {
        String header = "g,d,c,q,ex,fb,facility,offer,together";
        Path edgeFile = write(
                folder,
                "edges.csv",
                "Source,Target,Id,Type,oneway," + header,
                edges,
                edge -> String.join(
                        ",",
                        "n" + edge.from,
                        "n" + edge.to,
                        edge.id,
                        edge.twoWay && !undirected && !directionsInColumn ? "Undirected" : "Directed",
                        edge.twoWay ? "no" : "yes",
                        cells(edge)));
        Path nodeFile = write(
                folder,
                "nodes.csv",
                "Id,w,zone,x,y," + header,
                nodes,
                node -> node.id + "," + node.weight + "," + node.zone + ","
                        + placeOf(nodes.indexOf(node)).getX() + ","
                        + placeOf(nodes.indexOf(node)).getY() + "," + cells(node));
        List<String> arguments = new ArrayList<>(List.of(edgeFile.toString(), "--nodes", nodeFile.toString()));
        if (hasTripFile()) {
            arguments.add("--trips="
                    + write(
                            folder,
                            "trips.csv",
                            "Origin,Destination,Weight",
                            trips,
                            trip -> "n" + trip.from + ",n" + trip.to + "," + trip.weight));
        }
        Stream.of(
                        measures(),
                        choices(),
                        forcing,
                        hasGroups() ? "--group together" : "",
                        fragments() || who == Who.TOWNS ? "" : "--no-through zone",
                        "--interdiction-cost c --existing ex --forbidden fb --decimal-mark point")
                .flatMap(words -> Arrays.stream(words.split(" ")))
                .filter(word -> !word.isEmpty())
                .forEach(arguments::add);
        return arguments;
    }

    private String measures() {
        if (fragments()) {
            return "--node-weight w --seed " + random.nextInt(9) + " --fragment "
                    + (measure == Measure.WITHIN
                            ? "pairs --within " + within
                            : measure.name().toLowerCase(Locale.ROOT))
                    + (countsSteps ? "" : " --invader-cost g");
        }
        String plain = hasCapacities() ? "--capacity" : chances ? "--pass-probability" : "--invader-cost";
        String total = hasCapacities()
                ? "--interdicted-capacity"
                : chances ? "--interdicted-pass-probability" : "--interdicted-cost";
        // At that speed a metre takes a minute.
        String speed = plain.endsWith("cost") && costs.areShort() && edges.size() % 3 == 0 ? "--speed 0.06 " : "";
        return speed + plain + " g "
                + List.of("", total + " d", "--delay d", "--factor d").get(effect.ordinal()) + travellers();
    }

    private String travellers() {
        return (who == Who.TOWNS ? " --supply offer --demand w" : "")
                + (who == Who.COMMUTERS
                        ? " --congestion --invader-cost offer --congestion-b 1 --congestion-power 2 --gap 1e-13"
                        : "")
                + (shortageCost == null ? "" : " --invader-cost offer --shortage-cost " + shortageCost)
                + (who == Who.ALL_PAIRS ? " --all-pairs --node-weight w" : "")
                + (seeksFacilities() ? " --facilities facility --node-weight w" : "")
                + (within == null ? "" : " --within " + within)
                + (strandedCost == null ? "" : " --stranded-cost " + strandedCost);
    }

    private String choices() {
        StringBuilder words = new StringBuilder(
                onFacilities
                        ? "--interdict facilities"
                        : onNodes == fragments() ? "" : onNodes ? "--interdict nodes" : "--interdict edges");
        words.append(bothWays ? " --both-ways" : "")
                .append(undirected ? " --undirected" : "")
                .append(directionsInColumn ? " --direction-column oneway" : "");
        nodes.forEach(
                node -> words.append(node.source ? " --source " + node.id : node.sink ? " --sink " + node.id : ""));
        attacked().forEach(site -> words.append(site.banned ? " --forbid " + site.id : ""));
        return words.toString();
    }

    private static String cells(Element element) {
        return Stream.of(
                        element.plain,
                        element.effect,
                        element.price,
                        element.protectionPrice,
                        element.existing,
                        element.forbidden,
                        element.facility,
                        element.offer,
                        String.join(";", element.groups))
                .map(cell -> Objects.toString(cell, "inf"))
                .collect(Collectors.joining(","));
    }

    private static Path write(
            Path folder, String name, String header, List<Element> rows, Function<Element, String> line)
            throws IOException {
        return Files.writeString(
                folder.resolve(name), rows.stream().map(line).collect(Collectors.joining("\n", header + "\n", "\n")));
    }
}
