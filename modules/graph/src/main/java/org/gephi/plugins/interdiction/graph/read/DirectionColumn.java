package org.gephi.plugins.interdiction.graph.read;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Direction;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;

/** A column that says which way each edge runs, as OpenStreetMap, GMNS, GIS layers, yEd and Graphviz write one. */
public final class DirectionColumn {
    private static final Pattern ONE_WAY = Pattern.compile("(is )?(one ?way|directed|dir flag|flag dir)");
    private static final Pattern TWO_WAY =
            Pattern.compile("(is )?(two ?way|both ?ways|both directions|bi ?dir(ectional|ected)?|undirected)");
    private static final Pattern VAGUE = Pattern.compile("(.* )?(dir|direction(ality)?|arrows|sens|richtung)( .*)?");
    private static final Pattern TYPE = Pattern.compile("(edge |link )?(type|typ|tipo|kind)");
    private static final Pattern FORWARD = Pattern.compile("forwards?|one ?way|ft|ab|>");
    private static final Pattern BACKWARD = Pattern.compile("-1(\\.0)?|back(wards?)?|reversed?|tf|ba|<");
    private static final Pattern BOTH = Pattern.compile(
            "both( ways| directions)?|two ?way|bi ?directional|reversible|alternating|none|no arrow|two arrows|b|<>");

    /** Words that speak of direction in many languages. */
    private static final Pattern STEM =
            Pattern.compile("direct|dirig|orient|richt|rettet|riktad|skierow|suunn|направ|ориент|向");

    /** The edges that it makes run both ways, forward and backward, where they did otherwise. */
    public final BitSet opened = new BitSet();

    public final BitSet closed = new BitSet();
    public final BitSet turned = new BitSet();

    /** The edges that it makes run one way, whatever they did. */
    public final BitSet oneWay = new BitSet();

    /** The edges whose cells say none of that. */
    public final BitSet unknown = new BitSet();

    private final String title;
    private final boolean hasLetters;

    private enum Way {
        FORWARD,
        BACKWARD,
        BOTH,
        AS_IT_IS,
        UNKNOWN
    }

    public DirectionColumn(Cells edges, Column column) {
        title = titleOf(column);
        // Beside B, F and T mean from and to. Alone they could be false and true.
        hasLetters = IntStream.range(0, edges.size()).anyMatch(row -> "B".equals(edges.get(row, column)));
        Map<String, Way> ways = new HashMap<>();
        BitSet both = new BitSet();
        for (int row = 0; row < edges.size(); row++) {
            Object cell = edges.get(row, column);
            Way way = ways.computeIfAbsent(Missing.isCell(cell) ? "" : String.valueOf(cell), this::wayOf);
            Edge edge = (Edge) edges.element(row);
            both.set(row, way == Way.BOTH && edge.isDirected() && !edge.isSelfLoop());
            closed.set(row, (way == Way.FORWARD || way == Way.BACKWARD) && !edge.isDirected());
            oneWay.set(row, way == Way.FORWARD || way == Way.BACKWARD);
            turned.set(row, way == Way.BACKWARD);
            unknown.set(row, way == Way.UNKNOWN);
        }
        // OSMnx lists a two-way street once for each direction, so there is nothing to add.
        Set<List<Node>> steps = both.stream()
                .mapToObj(row -> (Edge) edges.element(row))
                .map(edge -> List.of(edge.getSource(), edge.getTarget()))
                .collect(Collectors.toSet());
        both.stream()
                .filter(row -> !steps.contains(
                        List.of(((Edge) edges.element(row)).getTarget(), ((Edge) edges.element(row)).getSource())))
                .forEach(opened::set);
        if (2 * opened.cardinality() >= both.cardinality()) {
            opened.or(both);
        }
    }

    private static String titleOf(Column column) {
        return LikelyColumns.wordsOf(column).replace('-', ' ');
    }

    /** Whether its title is one that such a column may have. */
    public static boolean mayBe(Column column) {
        return Stream.of(ONE_WAY, TWO_WAY, VAGUE, TYPE)
                .anyMatch(form -> form.matcher(titleOf(column)).matches());
    }

    /** Whether a cell that is not understood is still likely to be about direction. */
    public boolean isAboutDirection(String cell) {
        return ONE_WAY.matcher(title).matches()
                || TWO_WAY.matcher(title).matches()
                || (STEM.matcher(Names.fold(cell)).find()
                        && !cell.equalsIgnoreCase("direct")
                        && !cell.equalsIgnoreCase("indirect"));
    }

    private Way wayOf(String cell) {
        String word = Names.fold(cell).replaceAll("(?<=.)[-_]", " ");
        boolean inverted = TWO_WAY.matcher(title).matches();
        if (word.isEmpty()) {
            // OpenStreetMap tags only the streets that are one-way.
            return title.matches("one ?way") ? Way.BOTH : Way.AS_IT_IS;
        } else if (Direction.isKnown(word)) {
            return Direction.parse(word, true) ? Way.FORWARD : Way.BOTH;
        } else if (title.matches("one ?way") && word.matches("unknown|2")) {
            // As osm2pgrouting writes an untagged street, and one that is tagged as two-way.
            return Way.BOTH;
        } else if (TYPE.matcher(title).matches() && !word.matches(".*(way|directional)")) {
            return Way.UNKNOWN;
        } else if (word.matches("[ft]")) {
            return !hasLetters ? Way.UNKNOWN : word.equals("f") ? Way.FORWARD : Way.BACKWARD;
        } else if (word.matches("true|yes|y|1|1\\.0|false|no|0|0\\.0")
                || (word.equals("n") && !VAGUE.matcher(title).matches() && !hasLetters)) {
            return Cells.isTrue(word) == inverted ? Way.BOTH : Way.FORWARD;
        }
        return FORWARD.matcher(word).matches()
                ? Way.FORWARD
                : BACKWARD.matcher(word).matches()
                        ? Way.BACKWARD
                        : BOTH.matcher(word).matches() ? Way.BOTH : Way.UNKNOWN;
    }
}
