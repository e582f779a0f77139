package org.gephi.plugins.interdiction.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.jspecify.annotations.Nullable;

/** The answer for scripts. Keys are part of the public interface. */
final class JsonAnswer {
    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");

    private JsonAnswer() {}

    static String of(Answer answer, List<String> warnings) {
        return of(
                answer.facts,
                Stream.concat(warnings.stream(), answer.notes.stream()).toArray());
    }

    static String cancelledWithoutPlan(String note) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>(Map.of("status", Outcome.CANCELLED.key()));
        Stream.of("value", "bound", "baseline").forEach(key -> facts.put(key, null));
        facts.put("spent", 0);
        facts.put("interdicted", List.of());
        return of(facts, new Object[] {note});
    }

    private static String of(Map<String, @Nullable Object> figures, Object[] notes) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>(figures);
        facts.put("notes", notes);
        JsonSerializer<Double> numbers = (amount, type, context) -> Double.isFinite(amount)
                ? new JsonPrimitive(new BigDecimal(Decimals.format(amount)))
                : JsonNull.INSTANCE;
        return ascii(new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .registerTypeAdapter(Double.class, numbers)
                .create()
                .toJson(facts));
    }

    /** Escapes come through any console and any code page. */
    private static String ascii(String json) {
        return NOT_ASCII
                .matcher(json)
                .replaceAll(found -> found.group()
                        .chars()
                        .mapToObj(c -> String.format(Locale.ROOT, "\\\\u%04x", c))
                        .collect(Collectors.joining()));
    }
}
