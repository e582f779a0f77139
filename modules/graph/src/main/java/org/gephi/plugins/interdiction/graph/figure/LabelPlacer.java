package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.files.drawing.Typeface;
import org.gephi.plugins.interdiction.graph.answer.KeyPlaces;
import org.gephi.plugins.interdiction.graph.answer.Style;

/** The numbers and names in one view. They get their places in order of importance, and what finds none is dropped. */
final class LabelPlacer {
    /** A view of so few nodes names them all. */
    static final int FEW_NODES = 40;

    private static final int MOST_END_LABELS = 12;
    private static final double LARGE = 7;
    private static final double SMALL = 6;
    private static final double BADGE = 7.6;
    private static final double LONGEST = 115;
    private static final Color MUTED = new Color(0x555555);

    /** How far a number or an end's name may go for room, and how far any other name. */
    private static final double FAR = 120;

    private static final double NEAR = 7;

    private final Scene scene;
    private final View view;
    private final OccupiedSpace room;
    private final Labels labels;
    private final Set<Object> named = new HashSet<>();
    private final Path2D leaders = new Path2D.Double();
    private final List<Consumer<Canvas>> letters = new ArrayList<>();
    private final Map<Scene.Spot, Rectangle2D> badges = new LinkedHashMap<>();
    private int unnumbered;

    LabelPlacer(Scene scene, View view) {
        this.scene = scene;
        this.view = view;
        labels = scene.answer.labels;
        room = new OccupiedSpace(view.frame);
        Arrays.stream(scene.ends)
                .forEach(node -> room.take(Symbol.disc(view.onPage(scene.points.get(node)), Symbol.DIAMOND.radius)
                        .getBounds2D()));
        scene.spots.forEach(spot -> room.take(
                Symbol.disc(view.onPage(spot.point), spot.symbol().radius).getBounds2D()));
        (scene.points.size() <= FEW_NODES ? IntStream.range(0, scene.edgeRoles.length) : marked())
                .forEach(edge -> room.avoid(view.onPage(scene.course(edge))));
    }

    private IntStream marked() {
        return IntStream.range(0, scene.edgeRoles.length)
                .filter(edge -> (scene.edgeRoles[edge].style != Style.OTHER && !scene.edgeRoles[edge].style.isShade())
                        || scene.former.get(edge));
    }

    /** A detail's letter, in its top left corner. */
    void caption(String letter) {
        Rectangle2D box = new Rectangle2D.Double(view.frame.getX(), view.frame.getY(), BADGE, BADGE);
        room.take(box);
        tag(letter, box);
    }

    /** The same letter, at the detail's outline. */
    void refer(String letter, Rectangle2D outline) {
        Point2D corner = new Point2D.Double(outline.getX() + BADGE / 2, outline.getY());
        room.place(corner, BADGE, BADGE, 0, FAR).ifPresent(box -> {
            tag(letter, box);
            lead(corner, box, 1);
        });
    }

    private void tag(String letter, Rectangle2D box) {
        letters.add(canvas -> {
            canvas.fill(box, MUTED);
            canvas.text(
                    letter,
                    box.getCenterX() - Typeface.width(letter, SMALL) / 2,
                    box.getCenterY() + 0.35 * SMALL,
                    SMALL,
                    Color.WHITE);
        });
    }

    boolean numbers(Scene.Spot spot) {
        return badges.containsKey(spot);
    }

    /** Numbers some of the marks, and names what matters. */
    void letter(List<Scene.Spot> spots) {
        scene.answer
                .part(KeyPlaces.class)
                .map(places -> places.nodes.stream().mapToInt(node -> node))
                .orElseGet(() -> Arrays.stream(scene.ends))
                .filter(node -> view.shows(scene.points.get(node)))
                .limit(MOST_END_LABELS)
                .forEach(this::nameEnd);
        spots.forEach(spot -> number(spot).ifPresentOrElse(box -> badges.put(spot, box), () -> unnumbered++));
        badges.forEach((spot, badge) -> labels.own(spot.mark.elements.get(0))
                .filter(name -> spot.nodes.length == 2)
                .ifPresent(name -> {
                    if (name(
                            name,
                            new Point2D.Double(badge.getCenterX(), badge.getCenterY()),
                            SMALL,
                            Color.BLACK,
                            badge.getWidth() / 2 + 1,
                            2 * NEAR)) {
                        named.add(name);
                    }
                }));
        int[] shown = IntStream.range(0, scene.points.size())
                .filter(node -> view.shows(scene.points.get(node)))
                .toArray();
        spots.stream()
                .filter(spot -> spot.nodes.length == 1
                        || labels.own(spot.mark.elements.get(0)).isEmpty())
                .flatMapToInt(spot -> Arrays.stream(spot.nodes))
                .filter(node -> shown.length <= 4 * FEW_NODES
                        || labels.own(scene.graph.nodes[node]).isPresent())
                .forEach(node -> nameNode(node, Color.BLACK));
        nameTheWay();
        Set<Style> namedPieces = EnumSet.noneOf(Style.class);
        Arrays.stream(shown)
                .filter(node -> scene.nodeRoles[node].style.isShade()
                        && labels.own(scene.graph.nodes[node]).isPresent())
                .boxed()
                .sorted(Comparator.<Integer, Style>comparing(node -> scene.nodeRoles[node].style)
                        .thenComparingLong(node -> -scene.graph.edgesAt(node).count()))
                // One name is enough to know a piece by.
                .filter(node -> !scene.nodeRoles[node].style.isPiece() || namedPieces.add(scene.nodeRoles[node].style))
                .limit(MOST_END_LABELS)
                .forEach(node -> nameNode(node, MUTED));
        Arrays.stream(shown)
                .filter(node -> shown.length <= FEW_NODES
                        && (scene.points.size() <= FEW_NODES
                                || labels.own(scene.graph.nodes[node]).isPresent()))
                .forEach(node -> nameNode(node, MUTED));
    }

    private void nameEnd(int node) {
        Node end = scene.graph.nodes[node];
        String name = labels.corner(end, scene.graph.edgesAt(node).mapToObj(edge -> scene.graph.edges[edge]))
                .orElse(labels.of(end));
        named.add(end);
        name(name, view.onPage(scene.points.get(node)), LARGE, Color.BLACK, Symbol.DIAMOND.radius + 1, FAR);
    }

    /** Each street once, on its longest edge; and then the places on the way. */
    private void nameTheWay() {
        int[] way = marked().filter(edge -> scene.edgeRoles[edge].style.isUsed())
                .boxed()
                .sorted(Comparator.comparingDouble(edge ->
                        -scene.points.get(scene.graph.tail[edge]).distance(scene.points.get(scene.graph.head[edge]))))
                .limit(5L * FEW_NODES)
                .mapToInt(edge -> edge)
                .toArray();
        for (int edge : way) {
            Point2D middle = Scene.stepAt(scene.course(edge), 0.5).getP1();
            labels.own(scene.graph.edges[edge])
                    .filter(name -> view.shows(middle) && !name.contains(" / ") && !named.contains(name))
                    .filter(name -> name(name, view.onPage(middle), SMALL, MUTED, 2, NEAR))
                    .ifPresent(named::add);
        }
        Arrays.stream(way)
                .flatMap(edge -> IntStream.of(scene.graph.tail[edge], scene.graph.head[edge]))
                .filter(node -> labels.own(scene.graph.nodes[node]).isPresent())
                .forEach(node -> nameNode(node, MUTED));
    }

    private void nameNode(int node, Color color) {
        if (view.shows(scene.points.get(node)) && named.add(scene.graph.nodes[node])) {
            name(
                    labels.of(scene.graph.nodes[node]),
                    view.onPage(scene.points.get(node)),
                    SMALL,
                    color,
                    2.5,
                    scene.points.size() <= FEW_NODES ? 3 * NEAR : NEAR + 2);
        }
    }

    private boolean name(String name, Point2D anchor, double size, Color color, double near, double far) {
        String text = Typeface.shorten(name, size, Math.min(LONGEST * size / SMALL, view.frame.getWidth() - 2 * size));
        Optional<Rectangle2D> place = room.place(anchor, Typeface.width(text, size) + 1, size + 0.5, near, far);
        place.ifPresent(box -> {
            write(text, box, size, color);
            lead(anchor, box, near + 3.5);
        });
        return place.isPresent();
    }

    private void write(String text, Rectangle2D box, double size, Color color) {
        letters.add(canvas -> canvas.label(text, box.getX() + 0.5, box.getCenterY() + 0.33 * size, size, color));
    }

    private Optional<Rectangle2D> number(Scene.Spot spot) {
        Point2D anchor = view.onPage(spot.point);
        Optional<Rectangle2D> place = room.place(
                anchor, badgeWidth(spot.mark.number) + 0.6, BADGE + 0.6, spot.symbol().radius + 0.5, 4 * FAR);
        place.ifPresent(box -> {
            Point2D centre = new Point2D.Double(box.getCenterX(), box.getCenterY());
            leaders.append(new Line2D.Double(anchor, centre), false);
            room.avoid(List.of(anchor, centre));
            letters.add(canvas -> badge(canvas, spot.mark.number, spot.mark.role.style.color(), centre));
        });
        return place;
    }

    private static double badgeWidth(String number) {
        return Math.max(BADGE, Typeface.width(number, SMALL) + 2.6);
    }

    private static void badge(Canvas canvas, String number, Color color, Point2D centre) {
        double width = badgeWidth(number);
        Shape pill = new RoundRectangle2D.Double(
                centre.getX() - width / 2, centre.getY() - BADGE / 2, width, BADGE, BADGE, BADGE);
        canvas.fill(pill, Color.WHITE);
        canvas.stroke(pill, color, 0.7);
        canvas.text(
                number,
                centre.getX() - Typeface.width(number, SMALL) / 2,
                centre.getY() + 0.35 * SMALL,
                SMALL,
                Color.BLACK);
    }

    /** A name that had to stand off is tied to its place. */
    private void lead(Point2D anchor, Rectangle2D box, double beyond) {
        Point2D nearest = new Point2D.Double(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), anchor.getX())),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), anchor.getY())));
        if (nearest.distance(anchor) > beyond) {
            leaders.append(new Line2D.Double(anchor, nearest), false);
            room.avoid(List.of(anchor, nearest));
        }
    }

    /** How many marks found no room for their number. */
    int unnumbered() {
        return unnumbered;
    }

    void paintLeaders(Canvas canvas) {
        canvas.stroke(leaders, Color.BLACK, 0.3);
    }

    void paint(Canvas canvas) {
        letters.forEach(letter -> letter.accept(canvas));
    }
}
