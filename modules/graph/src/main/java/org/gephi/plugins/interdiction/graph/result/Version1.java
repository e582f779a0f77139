package org.gephi.plugins.interdiction.graph.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Upgrades a stored state from version 1, whose settings had a field for each input, to version 2, where they are text
 * by the options' keys. It names both formats literally, since neither may follow a change in the code.
 */
final class Version1 {
    /** The fields that only change their names. */
    private static final Map<String, String> KEYS = pairs(
            "sources source",
            "sinks sink",
            "sourcesWhere sources-where",
            "sinksWhere sinks-where",
            "strandedCost stranded-cost",
            "nodeKey node-key",
            "sample sample",
            "seed seed",
            "budget budget",
            "target target",
            "budgets budgets",
            "protect protect",
            "protects protects",
            "existing existing",
            "forbidden forbidden",
            "forced force",
            "banned forbid",
            "noThrough no-through",
            "bothWays both-ways",
            "undirected undirected",
            "directionColumn direction-column",
            "reverseCost reverse-cost",
            "mergeDuplicates merge-duplicates",
            "nodeLabel node-label",
            "edgeLabel edge-label",
            "essential essential",
            "timeLimit time-limit",
            "threads threads",
            "wholeGraph whole-graph",
            "pullTogether pull-together");

    /** By who travels: the source of the trips, and the option that names it. */
    private static final Map<String, String> TRIP_SOURCES =
            pairs("ALL_PAIRS all-pairs", "TRIP_FILE file", "TRIP_TYPE type", "TRIP_COLUMN column");

    private static final Map<String, String> TRIP_OPTIONS =
            pairs("ALL_PAIRS node-weight", "TRIP_FILE trips", "TRIP_TYPE trip-type", "TRIP_COLUMN trip-column");

    /** By measure, the option for an edge's weight. */
    private static final Map<String, String> WEIGHTS =
            pairs("cost invader-cost", "chance pass-probability", "capacity capacity");

    private static final Map<String, String> TOTALS =
            pairs("cost interdicted-cost", "chance interdicted-pass-probability", "capacity interdicted-capacity");

    private final JsonObject old;
    private final JsonObject upgraded = new JsonObject();

    private Version1(JsonObject old) {
        this.old = old;
    }

    private static Map<String, String> pairs(String... pairs) {
        return Stream.of(pairs)
                .map(pair -> pair.split(" ", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    static JsonObject upgrade(JsonObject state) {
        JsonObject families = new JsonObject();
        Map.of("settings", "plans", "rankingSettings", "ranking").forEach((field, family) -> {
            if (state.has(field)) {
                families.add(family, new Version1(state.remove(field).getAsJsonObject()).settings(family));
            }
        });
        state.add("settings", families);
        JsonObject tables = new JsonObject();
        Optional.ofNullable(state.remove("curveCsv"))
                .filter(csv -> !csv.getAsString().isEmpty())
                .ifPresent(csv -> tables.add("curve", csv));
        state.add("tables", tables);
        return state;
    }

    private JsonObject settings(String family) {
        KEYS.forEach((field, key) -> put(key, old.get(field)));
        put(family.equals("plans") ? "highlight-plan" : "highlight-ranking", old.get("highlight"));
        String analysis = constant("question", "BUDGET");
        put("analysis", analysis.equals("budget") && !text("protect", "").isBlank() ? "protection" : analysis);
        put("method", constant("method", "AUTO"));
        put("interdict", text("sensorsOnNodes", "").equals("true") ? "nodes" : "");
        String who = text("who", "INVADER");
        put("game", who.equals("FLOW") ? "flow" : TRIP_SOURCES.containsKey(who) ? "trips" : "route");
        if (TRIP_SOURCES.containsKey(who)) {
            put("trip-source", TRIP_SOURCES.getOrDefault(who, ""));
            put(TRIP_OPTIONS.getOrDefault(who, ""), old.get("trips"));
        }
        if (old.has("tripColumns")) {
            old.getAsJsonObject("tripColumns")
                    .entrySet()
                    .forEach(column -> put("trip-" + column.getKey(), column.getValue()));
        }
        String measure =
                who.equals("FLOW") ? "capacity" : text("probabilities", "").equals("true") ? "chance" : "cost";
        String effect = constant("effect", "TOTAL");
        put("measure", measure.equals("chance") ? measure : "");
        put(measure + "-effect", effect);
        putAmount(WEIGHTS.getOrDefault(measure, ""), "plain");
        putAmount(
                effect.equals("delay") || effect.equals("factor") ? effect : TOTALS.getOrDefault(measure, ""),
                "guarded");
        putAmount("interdiction-cost", "price");
        putAmount("protection-cost", "protectionPrice");
        return upgraded;
    }

    private String text(String field, String ifAbsent) {
        return old.has(field) ? old.get(field).getAsString() : ifAbsent;
    }

    private String constant(String field, String ifAbsent) {
        return text(field, ifAbsent).toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void putAmount(String key, String field) {
        if (old.has(field)) {
            put(key, old.getAsJsonObject(field).get("text"));
            put(key + "-fallback", old.getAsJsonObject(field).get("fallback"));
        }
    }

    private void put(String key, String text) {
        put(key, new JsonPrimitive(text));
    }

    /** What is absent or blank is left out. */
    private void put(String key, @Nullable JsonElement value) {
        JsonArray texts = new JsonArray();
        Iterable<JsonElement> values =
                value == null ? List.of() : value.isJsonArray() ? value.getAsJsonArray() : List.of(value);
        values.forEach(each -> texts.add(each.getAsString()));
        if (texts.size() > 1
                || (texts.size() == 1 && !texts.get(0).getAsString().isEmpty())) {
            upgraded.add(key, texts);
        }
    }
}
