package org.gephi.plugins.interdiction.graph.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * All that is shown of a run, whichever game and analysis it was. What only some have is among its {@linkplain #part
 * parts}.
 */
public final class Answer {
    /** What kind of answer it is, and what was asked. */
    public final String title;

    public final String question;

    /** What happens to whom, in one sentence. */
    public final String lead;

    /** The same, with a second sentence if there is one. */
    public final String sentence;

    /** What a picture of the answer shows: the lead, unless that is about something else. */
    public final String caption;

    /** How sure it is. */
    public final String proof;

    /** The sentences and the proof together. */
    public final String headline;

    /** How the run ended. */
    public final Outcome outcome;

    /** A few characters for the Statistics panel. */
    public final String badge;

    /** The other side's response in a line; may be empty. */
    public final String reply;

    /** Why the answer is as it is, and what it assumes. */
    public final List<String> explanations;

    /** What was left out, estimated or not proved. Scripts get these too. */
    public final List<String> notes;

    /** What the check of the network found, in words for Gephi. */
    public final List<String> warnings;

    /** The value with nothing interdicted. */
    public final double baseline;

    /** For the report, and those of them that a short summary needs. */
    public final List<TextTable> tables;

    public final List<TextTable> keyTables;

    /** What was used, as pairs of a name and a phrase. */
    public final Map<String, String> used;

    /** What people are told that each role in use is. */
    public final Map<Role, String> legend;

    /** All that scripts are told, by its JSON key: numbers, truths, texts, and lists and maps of those. */
    public final Map<String, @Nullable Object> facts;

    public final Map<DataFile, AtomicFile.Text> files;
    public final Layer nodes;
    public final Layer edges;
    public final Labels labels;

    /** By edge: about how long to draw it, where the nodes have no positions. */
    public final IntToDoubleFunction lengths;

    public final List<Mark> marks;
    public final List<String> markHeader;
    private final List<Object> parts;

    /** An answer in the making. */
    public static final class Draft {
        public String title = "";
        public String question = "";
        public String lead = "";
        public String detail = "";
        public String caption = "";
        public String proof = "";

        public Outcome outcome = Outcome.OPTIMAL;
        public String badge = "";
        public String reply = "";
        public double baseline;
        public IntToDoubleFunction lengths = edge -> 1;
        public List<String> markHeader = List.of();
        public final List<Mark> marks = new ArrayList<>();
        public final List<String> explanations = new ArrayList<>();
        public final List<String> notes = new ArrayList<>();
        public final List<String> warnings = new ArrayList<>();
        public final List<TextTable> tables = new ArrayList<>();
        public final List<TextTable> keyTables = new ArrayList<>();
        public final Map<String, String> used = new LinkedHashMap<>();
        public final Map<Role, String> legend = new TreeMap<>(Role.ORDER);
        public final Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        public final Map<DataFile, AtomicFile.Text> files = new LinkedHashMap<>();
        public final List<Object> parts = new ArrayList<>();
        public final Layer nodes;
        public final Layer edges;
        private final Labels labels;

        public Draft(List<Node> nodes, List<Edge> edges, Labels labels) {
            this.nodes = new Layer(nodes);
            this.edges = new Layer(edges);
            this.labels = labels;
        }

        /** For the report, and for the short summary too. */
        public void addKeyTable(TextTable table) {
            tables.add(table);
            keyTables.add(table);
        }
    }

    /** The draft must not be changed afterwards. */
    public Answer(Draft draft) {
        title = draft.title;
        question = draft.question;
        lead = draft.lead;
        sentence = (lead + " " + draft.detail).trim();
        caption = draft.caption.isEmpty() ? lead : draft.caption;
        proof = draft.proof;
        headline = (sentence + " " + proof).trim();
        explanations = List.copyOf(draft.explanations);
        outcome = draft.outcome;
        badge = draft.badge;
        reply = draft.reply;
        baseline = draft.baseline;
        notes = List.copyOf(draft.notes);
        warnings = List.copyOf(draft.warnings);
        tables = List.copyOf(draft.tables);
        keyTables = List.copyOf(draft.keyTables);
        used = Collections.unmodifiableMap(draft.used);
        legend = Collections.unmodifiableMap(draft.legend);
        facts = Collections.unmodifiableMap(draft.facts);
        files = Collections.unmodifiableMap(draft.files);
        nodes = draft.nodes;
        edges = draft.edges;
        labels = draft.labels;
        lengths = draft.lengths;
        marks = List.copyOf(draft.marks);
        markHeader = draft.markHeader;
        parts = List.copyOf(draft.parts);
    }

    /** What the game or the analysis has added, such as a plan's {@link Figures} or a {@link Chart}. */
    public <T> Optional<T> part(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
