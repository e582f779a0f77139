package org.gephi.plugins.interdiction.graph.question;

import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.List;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TripColumns;

/**
 * A form, filled in as the user typed it; empty text asks for the default. It is saved in projects as it stands, so the
 * names of its fields and of their constants are part of the stored format.
 */
public final class Settings {
    /** Node ids or labels. */
    public List<String> sources = new ArrayList<>();

    public List<String> sinks = new ArrayList<>();

    /** More of them, as COLUMN=VALUE. */
    public String sourcesWhere = "";

    public String sinksWhere = "";

    public Who who = Who.INVADER;
    /** The file, the edge type or the edge column that has the trips; for all pairs, a column of node weights. */
    public String trips = "";
    /** How to read that file. */
    public transient ReadOptions reading = new ReadOptions();

    public String strandedCost = "";

    public TripColumns tripColumns = new TripColumns();

    /** The node column that a trip file names nodes by; blank for their ids, or else their labels. */
    public String nodeKey = "";

    /**
     * Whether nodes and edges were named by typing, where a slip is possible, and not picked. The key then holds for
     * the ends too.
     */
    public transient boolean namesAreTyped;
    /** How many origins to draw. */
    public String sample = "";

    public String seed = "";

    public Find question = Find.BUDGET;
    public String budget = "";
    public String target = "";

    /** FROM:TO:STEP. */
    public String budgets = "";

    /** The budget for protection, and FROM:TO:STEP of those. */
    public String protect = "";

    public String protects = "";
    public Value protectionPrice = new Value();

    /** The paper's c. */
    public Value price = new Value();

    /** The paper's g, the chance of crossing unseen, or the capacity. */
    public Value plain = new Value();

    /** The paper's d, read as the effect says. */
    @SerializedName("guarded")
    public Value interdicted = new Value();

    public Effect effect = Effect.TOTAL;
    public boolean probabilities;
    public boolean sensorsOnNodes;

    /** Columns of true and false. */
    public String existing = "";

    public String forbidden = "";
    /** The ids of single sites that must get a sensor, and of those that must not. */
    public List<String> forced = new ArrayList<>();

    public List<String> banned = new ArrayList<>();

    /** The nodes that no route passes through. */
    public String noThrough = "";

    public boolean bothWays;

    /** Three ways to say which way edges run, instead of their own direction. The last two name columns. */
    public boolean undirected;

    public String directionColumn = "";
    public String reverseCost = "";

    /** Whether an edge that is listed twice counts once. */
    public boolean mergeDuplicates;

    /** The columns that name nodes and edges to people. */
    public String nodeLabel = "";

    public String edgeLabel = "";

    public boolean essential;
    public Method method = Method.AUTO;
    public String timeLimit = "60";
    public String threads = "";

    /** Whether to ignore Gephi's filters. */
    public boolean wholeGraph;

    public boolean highlight = true;
    public boolean pullTogether;

    public enum Find {
        BUDGET,
        TARGET,
        CURVE,
        PROTECTION_CURVE,
        RANKING
    }

    /** Who travels. */
    public enum Who {
        INVADER,
        ALL_PAIRS,
        TRIP_FILE,
        TRIP_TYPE,
        TRIP_COLUMN,
        FLOW;

        /** Whether they go from sources to sinks. */
        public boolean hasEnds() {
            return this == INVADER || this == FLOW;
        }
    }

    /** A column, {@code 1/COLUMN} or one number; and the number that stands in for a column's empty cells. */
    public static final class Value {
        public String text = "";
        public String fallback = "";
    }

    /** A form with nothing filled in. A ranking is for all pairs, has no time limit, and colours nothing. */
    public static Settings usual(Find question) {
        Settings usual = new Settings();
        usual.question = question;
        if (question == Find.RANKING) {
            usual.who = Who.ALL_PAIRS;
            usual.timeLimit = "inf";
            usual.highlight = false;
        }
        return usual;
    }

    public boolean hasEnds() {
        return !sources.isEmpty() || !sinks.isEmpty() || !(sourcesWhere + sinksWhere).isBlank();
    }

    String nodeKeyInUse() {
        return namesAreTyped || who == Who.TRIP_FILE ? nodeKey.trim() : "";
    }

    public Settings copy() {
        Gson gson = new Gson();
        Settings copy = gson.fromJson(gson.toJsonTree(this), Settings.class);
        copy.reading = reading;
        copy.namesAreTyped = namesAreTyped;
        return copy;
    }

    /** The same text for forms that are filled in alike. */
    public String fingerprint() {
        return new Gson().toJson(this);
    }
}
