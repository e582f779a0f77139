package org.gephi.plugins.interdiction.cli.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.cli.questions.DrawnGame.Effect;
import org.gephi.plugins.interdiction.cli.questions.DrawnGame.Element;
import org.gephi.plugins.interdiction.cli.questions.DrawnGame.Who;

/**
 * Values any plan of a drawn game by trying every route or cut. It uses no code of the product. Plans are bit masks.
 */
final class ExactGame {
    /** Each is one element, two opposite edges, or a group. Those that take no new sensor are left out. */
    final List<List<Element>> sites = new ArrayList<>();

    /** By site: its group's name, or the id of its first element. */
    final List<String> names = new ArrayList<>();

    /** The same without groups. */
    final List<List<Element>> basicSites = new ArrayList<>();

    /** The sites that must be in the plan. */
    int forced;

    private final DrawnGame game;
    private final Set<Element> existing = new HashSet<>();
    private final Map<Integer, Result> known = new HashMap<>();

    ExactGame(DrawnGame game) {
        this.game = game;
        Set<Element> seen = new HashSet<>();
        Map<String, List<Element>> groups = new TreeMap<>();
        for (Element element : game.attacked()) {
            List<Element> site = withTwin(element);
            if (!seen.addAll(site) || element.source || element.sink || (game.onFacilities && !element.facility)) {
                continue;
            }
            if (site.stream().anyMatch(own -> own.existing)) {
                existing.addAll(site);
                continue;
            }
            if (isAllowed(site)) {
                basicSites.add(site);
            }
            site.stream()
                    .flatMap(own -> own.groups.stream())
                    .distinct()
                    .forEach(name -> groups.computeIfAbsent(name, any -> new ArrayList<>())
                            .addAll(site));
            if (site.stream().allMatch(own -> own.groups.isEmpty())) {
                add(element.id, site);
            }
        }
        groups.forEach(this::add);
    }

    private static boolean isAllowed(List<Element> site) {
        return site.stream().noneMatch(own -> own.forbidden || own.banned);
    }

    private void add(String name, List<Element> site) {
        if (isAllowed(site)) {
            sites.add(site);
            names.add(name);
        }
    }

    private List<Element> withTwin(Element element) {
        boolean pairs = game.bothWays && !game.onNodes && !element.twoWay && element.from != element.to;
        return Stream.concat(
                        Stream.of(element),
                        game.edges.stream()
                                .filter(other ->
                                        pairs && !other.twoWay && other.from == element.to && other.to == element.from))
                .collect(Collectors.toList());
    }

    IntStream plans() {
        return IntStream.range(0, 1 << sites.size());
    }

    IntStream sitesOf(int plan) {
        return IntStream.range(0, sites.size()).filter(site -> (plan >> site & 1) != 0);
    }

    /** The plan of one site alone, by a group's name or an element's id. */
    int planOf(String name) {
        return 1
                << IntStream.range(0, sites.size())
                        .filter(site -> isGroup(site) ? names.get(site).equals(name) : has(site, name))
                        .findAny()
                        .orElseThrow(() -> new AssertionError(name + " can take no sensor"));
    }

    boolean isGroup(int site) {
        return names.get(site).startsWith("G");
    }

    boolean has(int site, String id) {
        return sites.get(site).stream().anyMatch(own -> own.id.equals(id));
    }

    Set<Element> elementsOf(int plan) {
        return sitesOf(plan).boxed().flatMap(site -> sites.get(site).stream()).collect(Collectors.toSet());
    }

    BigDecimal price(int plan) {
        return sum(plan, element -> element.price);
    }

    BigDecimal protectionPrice(int plan) {
        return sum(plan, element -> element.protectionPrice);
    }

    private BigDecimal sum(int plan, Function<Element, BigDecimal> cell) {
        return sitesOf(plan)
                .mapToObj(site -> sites.get(site).stream()
                        .map(cell)
                        .reduce(BigDecimal::max)
                        .orElseThrow())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    Result of(int plan) {
        return known.computeIfAbsent(plan, any -> whenHit(elementsOf(plan)));
    }

    /** With the existing sites too. */
    Result whenHit(Set<Element> elements) {
        Set<Element> interdicted = new HashSet<>(existing);
        interdicted.addAll(elements);
        return under(interdicted);
    }

    /** With no sensors at all. */
    Result bare() {
        return under(Set.of());
    }

    /** If not, the question is to be refused. */
    boolean hasAnyRoute() {
        return (game.hasCapacities() && !game.hasTrips())
                || game.fragments()
                || (game.hasTrips() ? !routedTrips().isEmpty() : isRoute(cheapest(Set.of())));
    }

    private Result under(Set<Element> interdicted) {
        if (game.fragments()) {
            return new Result(BigDecimal.ZERO, measure(interdicted).negate());
        } else if (game.who == Who.COMMUTERS) {
            return ExactCongestion.of(game, routedTrips(), element -> amount(element, interdicted));
        } else if (game.who == Who.TOWNS) {
            return new Result(BigDecimal.ZERO, new ExactSupply(game, element -> amount(element, interdicted)).harm());
        } else if (!game.hasTrips()) {
            return new Result(
                    BigDecimal.ZERO,
                    game.who == Who.FLOW ? leastCut(interdicted).negate() : cheapest(interdicted));
        }
        BigDecimal stranded = BigDecimal.ZERO;
        BigDecimal harm = BigDecimal.ZERO;
        for (Element trip : routedTrips()) {
            BigDecimal own = cheapest(trip, interdicted);
            own = game.within != null && own.compareTo(game.within) > 0 ? Result.INFINITE : own;
            if (game.chances || game.strandedCost != null || isRoute(own)) {
                harm = harm.add(trip.weight.multiply(game.strandedCost == null ? own : own.min(game.strandedCost)));
            } else {
                stranded = stranded.add(trip.weight);
            }
        }
        return new Result(stranded, harm);
    }

    private BigDecimal measure(Set<Element> removed) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal largest = BigDecimal.ZERO;
        for (int from = 0; from < game.nodes.size(); from++) {
            BigDecimal piece = BigDecimal.ZERO;
            for (int to = 0; to < game.nodes.size(); to++) {
                BigDecimal distance = distance(from, to, removed, 0);
                BigDecimal both = game.nodes.get(from).weight.multiply(game.nodes.get(to).weight);
                piece = isRoute(distance) ? piece.add(game.nodes.get(to).weight) : piece;
                if (to < from && isRoute(distance) && (game.within == null || distance.compareTo(game.within) <= 0)) {
                    sum = sum.add(
                            game.measure == DrawnGame.Measure.EFFICIENCY
                                    ? both.divide(distance, new MathContext(200))
                                    : both);
                }
            }
            largest = largest.max(piece);
        }
        return game.measure == DrawnGame.Measure.LARGEST ? largest : sum.round(new MathContext(190));
    }

    /** Whichever way the edges run. */
    private BigDecimal distance(int node, int end, Set<Element> removed, int visited) {
        if (removed.contains(game.nodes.get(node)) || (visited >> node & 1) != 0) {
            return Result.INFINITE;
        }
        return node == end
                ? BigDecimal.ZERO
                : game.edges.stream()
                        .filter(edge -> !removed.contains(edge) && (edge.from == node || edge.to == node))
                        .map(edge -> join(
                                game.countsSteps ? BigDecimal.ONE : edge.plain,
                                distance(edge.from + edge.to - node, end, removed, visited | 1 << node)))
                        .reduce(Result.INFINITE, BigDecimal::min);
    }

    private List<Element> routedTrips() {
        List<Element> trips = new ArrayList<>(game.trips);
        for (int pair = 0; game.who == Who.ALL_PAIRS && pair < game.nodes.size() * game.nodes.size(); pair++) {
            Element trip = new Element();
            trip.from = pair / game.nodes.size();
            trip.to = pair % game.nodes.size();
            trip.weight = game.nodes.get(trip.from).weight.multiply(game.nodes.get(trip.to).weight);
            trips.add(trip);
        }
        for (int home = 0; game.seeksFacilities() && home < game.nodes.size(); home++) {
            Element trip = new Element();
            trip.from = home;
            trip.to = -1;
            trip.weight = game.nodes.get(home).weight;
            trips.add(trip);
        }
        trips.removeIf(trip -> trip.from == trip.to || trip.weight.signum() == 0 || !isRoute(cheapest(trip, Set.of())));
        return trips;
    }

    private BigDecimal cheapest(Element trip, Set<Element> interdicted) {
        if (!game.seeksFacilities()) {
            return cheapest(trip.from, node -> node == trip.to, interdicted, 0);
        }
        return IntStream.range(0, game.nodes.size())
                .filter(end -> game.nodes.get(end).facility)
                .mapToObj(end -> join(
                        amount(game.nodes.get(end), interdicted),
                        cheapest(trip.from, node -> node == end, game.onFacilities ? Set.of() : interdicted, 0)))
                .reduce(noRoute(), BigDecimal::min);
    }

    private BigDecimal noRoute() {
        return game.chances ? BigDecimal.ZERO : Result.INFINITE;
    }

    private boolean isRoute(BigDecimal harm) {
        return harm.compareTo(noRoute()) < 0;
    }

    private BigDecimal cheapest(Set<Element> interdicted) {
        return IntStream.range(0, game.nodes.size())
                .filter(node -> game.nodes.get(node).source)
                .mapToObj(source -> cheapest(source, node -> game.nodes.get(node).sink, interdicted, 0))
                .reduce(noRoute(), BigDecimal::min);
    }

    /** The least harm of any way on from a node that avoids the visited ones. */
    private BigDecimal cheapest(int node, IntPredicate isEnd, Set<Element> interdicted, int visited) {
        if (isEnd.test(node)) {
            return game.chances ? BigDecimal.ONE.negate() : BigDecimal.ZERO;
        }
        Element here = game.nodes.get(node);
        BigDecimal least = noRoute();
        for (Element edge : game.edges) {
            int next = edge.from == node ? edge.to : edge.twoWay && edge.to == node ? edge.from : node;
            if (next != node && (visited >> next & 1) == 0 && (visited == 0 || !here.zone)) {
                BigDecimal rest =
                        join(amount(edge, interdicted), cheapest(next, isEnd, interdicted, visited | 1 << node));
                least = least.min(visited == 0 ? rest : join(amount(here, interdicted), rest));
            }
        }
        return least;
    }

    private BigDecimal join(BigDecimal step, BigDecimal rest) {
        if (game.who == Who.COMMUTERS) {
            // The step is a capacity, and only whether there is a route is asked.
            return rest;
        }
        return game.chances
                ? step.multiply(rest)
                : step.max(rest).compareTo(Result.INFINITE) >= 0 ? Result.INFINITE : step.add(rest);
    }

    /** A cost, a chance or a capacity. */
    private BigDecimal amount(Element element, Set<Element> interdicted) {
        if (!interdicted.contains(element)) {
            return Objects.requireNonNullElse(element.plain, Result.INFINITE);
        } else if (game.effect == Effect.CLOSES || element.effect == null) {
            return game.chances || game.hasCapacities() ? BigDecimal.ZERO : Result.INFINITE;
        }
        return game.effect == Effect.TOTAL
                ? element.effect
                : game.effect == Effect.DELAY
                        ? element.plain.add(element.effect)
                        : element.plain.multiply(element.effect);
    }

    /** Each node is on the sources' side (0), on the sinks' (1), or is cut itself (2). */
    private BigDecimal leastCut(Set<Element> interdicted) {
        int[] side = new int[game.nodes.size()];
        BigDecimal least = Result.INFINITE;
        for (int code = 0; code < Math.pow(3, side.length - 2); code++) {
            BigDecimal cut = BigDecimal.ZERO;
            for (int i = 0, rest = code; i < side.length; i++) {
                Element node = game.nodes.get(i);
                side[i] = node.source ? 0 : node.sink ? 1 : rest % 3;
                rest = node.source || node.sink ? rest : rest / 3;
                cut = side[i] == 2 && !node.zone ? cut.add(amount(node, interdicted)) : cut;
            }
            least = least.min(cut.add(across(side, interdicted)));
        }
        return least;
    }

    private BigDecimal across(int[] side, Set<Element> interdicted) {
        return game.edges.stream()
                .filter(edge -> side[edge.from] + side[edge.to] == 1 && (edge.twoWay || side[edge.from] == 0))
                .map(edge -> amount(edge, interdicted))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
