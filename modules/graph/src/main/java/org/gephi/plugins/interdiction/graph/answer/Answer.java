package org.gephi.plugins.interdiction.graph.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.jspecify.annotations.Nullable;

/** All that is shown of a run, whichever game it was. */
public final class Answer {
    /** What kind of answer it is, and what was asked. */
    public final String title;

    public final String question;

    /** The answer in a sentence, and how sure it is; then both together, in a few words, and in a few characters. */
    public final String sentence;

    public final String proof;

    public final String headline;

    public final String brief;
    public final String badge;

    /** What the value is, for an axis. */
    public final String quantity;

    /** The other side's reply in a line; may be empty. */
    public final String reply;

    /** What must be read with the headline. */
    public final List<String> notes;

    /** What the check of the network found, in words for Gephi. */
    public final List<String> warnings;

    /** For a curve, those of its largest budget. A ranking has none. */
    public final Optional<Figures> figures;

    /** The value with no sensors at all. */
    public final double baseline;

    /** Empty unless a curve was asked for. */
    public final Curve curve;

    /** For the report, and those of them that a short summary needs. */
    public final List<TextTable> tables;

    public final List<TextTable> keyTables;

    /** What was used, as pairs of a name and a phrase. */
    public final Map<String, String> used;

    /** How each role is marked in Preview. */
    public final Map<Role, String> legend;

    /** All that scripts are told; see {@link Figures#facts}. */
    public final Map<String, @Nullable Object> facts;

    public final Layer nodes;
    public final Layer edges;
    public final Labels labels;

    /** By edge: about how long to draw it, where the nodes have no positions. */
    public final IntToDoubleFunction lengths;

    /** The edge column that a figure shows as widths, and what it means. */
    public final Optional<Map.Entry<ResultColumn, String>> widths;

    public final List<Mark> marks;
    public final List<String> markHeader;

    /** The sites with a sensor, bought or there already; or those of a ranking, in its order. */
    public final List<Element> interdicted;

    public final List<Element> shielded;
    /** A minimum cut, where there is a flow. */
    public final List<Element> bottleneck;
    /** In order of travel, where there is one traveller. */
    public final List<Edge> path;

    /** Hands over a table of every trip, row by row, since it may not fit in memory. */
    public final Optional<Consumer<Consumer<List<String>>>> trips;

    /** An answer in the making. */
    public static final class Draft {
        public String title = "Network Interdiction";
        public String question = "";
        public String sentence = "";
        public String proof = "";
        public IntToDoubleFunction lengths = edge -> 1;
        public Map.@Nullable Entry<ResultColumn, String> widths;
        public final List<Mark> marks = new ArrayList<>();
        public List<String> markHeader = List.of();
        public String brief = "";
        public String badge = "";
        public String quantity = "";
        public String reply = "";
        public @Nullable Figures figures;
        public @Nullable Consumer<Consumer<List<String>>> trips;
        public double baseline;
        public final List<String> notes = new ArrayList<>();
        public final List<String> warnings = new ArrayList<>();
        public Curve curve = Curve.NONE;
        public final List<TextTable> tables = new ArrayList<>();
        public final List<TextTable> keyTables = new ArrayList<>();
        public final Map<String, String> used = new LinkedHashMap<>();
        public final Map<Role, String> legend = new EnumMap<>(Role.class);
        public final Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        public final Map<ResultColumn, IntFunction<@Nullable Object>> nodeCells = new EnumMap<>(ResultColumn.class);
        public final Map<ResultColumn, IntFunction<@Nullable Object>> edgeCells = new EnumMap<>(ResultColumn.class);
        public final List<Element> interdicted = new ArrayList<>();
        public final List<Edge> path = new ArrayList<>();
        public final List<Element> shielded = new ArrayList<>();
        public final List<Element> bottleneck = new ArrayList<>();

        /** What the other side makes of some nodes and edges. */
        public final Map<Integer, Role> nodeRoles = new HashMap<>();

        public final Map<Integer, Role> edgeRoles = new HashMap<>();
    }

    public Answer(Draft draft, List<Node> nodes, List<Edge> edges, Labels labels) {
        this.labels = labels;
        figures = Optional.ofNullable(draft.figures);
        trips = Optional.ofNullable(draft.trips);
        title = draft.title;
        this.nodes = new Layer(nodes, draft.nodeCells);
        this.edges = new Layer(edges, draft.edgeCells);
        question = draft.question;
        sentence = draft.sentence;
        proof = draft.proof;
        headline = (sentence + " " + proof).trim();
        lengths = draft.lengths;
        widths = Optional.ofNullable(draft.widths);
        marks = List.copyOf(draft.marks);
        markHeader = draft.markHeader;
        brief = draft.brief;
        badge = draft.badge;
        quantity = draft.quantity;
        reply = draft.reply;
        baseline = draft.baseline;
        notes = List.copyOf(draft.notes);
        warnings = List.copyOf(draft.warnings);
        curve = draft.curve;
        shielded = List.copyOf(draft.shielded);
        bottleneck = List.copyOf(draft.bottleneck);
        tables = List.copyOf(draft.tables);
        keyTables = List.copyOf(draft.keyTables);
        used = Collections.unmodifiableMap(draft.used);
        legend = Collections.unmodifiableMap(draft.legend);
        facts = Collections.unmodifiableMap(draft.facts);
        interdicted = List.copyOf(draft.interdicted);
        path = List.copyOf(draft.path);
    }
}
