package org.gephi.plugins.interdiction.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.jspecify.annotations.Nullable;

/** The answer for scripts. Keys are part of the public interface. */
final class JsonAnswer {

    private JsonAnswer() {}

    static String of(Answer answer, List<String> warnings) {
        return of(
                answer.facts,
                Stream.concat(warnings.stream(), answer.notes.stream()).collect(Collectors.toList()));
    }

    static String cancelledWithoutPlan(String note) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>(Map.of("status", Outcome.CANCELLED.key()));
        Stream.of("value", "bound", "baseline").forEach(key -> facts.put(key, null));
        facts.put("spent", 0);
        facts.put("interdicted", List.of());
        return of(facts, List.of(note));
    }

    static String error(String message, int status) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>(Map.of("error", message));
        facts.put("exit", status);
        return of(facts);
    }

    private static String of(Map<String, @Nullable Object> figures, List<String> notes) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>(figures);
        facts.put("notes", notes);
        return of(facts);
    }

    private static String of(Map<String, @Nullable Object> facts) {
        StringWriter text = new StringWriter();
        try {
            write(facts, new JsonWriter(text), new IdentityHashMap<>());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ascii(text.toString());
    }

    /** A list that comes again, as a plan does along a curve, is copied from its first time. */
    private static void write(@Nullable Object fact, JsonWriter out, Map<Object, String> lists) throws IOException {
        if (fact instanceof Map) {
            out.beginObject();
            for (Map.Entry<?, ?> entry : ((Map<?, ?>) fact).entrySet()) {
                write(entry.getValue(), out.name(String.valueOf(entry.getKey())), lists);
            }
            out.endObject();
        } else if (fact instanceof Collection) {
            if (!lists.containsKey(fact)) {
                StringWriter text = new StringWriter();
                JsonWriter list = new JsonWriter(text).beginArray();
                for (Object item : (Collection<?>) fact) {
                    write(item, list, lists);
                }
                list.endArray();
                lists.put(fact, text.toString());
            }
            out.jsonValue(lists.get(fact));
        } else if (fact instanceof Double) {
            out.jsonValue(Double.isFinite((Double) fact) ? number((Double) fact) : "null");
        } else if (fact instanceof String) {
            out.value((String) fact);
        } else {
            out.jsonValue(String.valueOf(fact));
        }
    }

    private static String number(double amount) {
        String digits = Decimals.format(amount);
        return Math.abs(amount) >= 1 ? digits : new BigDecimal(digits).toString();
    }

    /** Escapes come through any console and any code page. */
    private static String ascii(String json) {
        StringBuilder escaped = new StringBuilder(json.length() + json.length() / 4);
        int copied = 0;
        for (int at = 0; at < json.length(); at++) {
            if (json.charAt(at) > Byte.MAX_VALUE) {
                String hex = Integer.toHexString(json.charAt(at));
                escaped.append(json, copied, at)
                        .append("\\u0000", 0, 6 - hex.length())
                        .append(hex);
                copied = at + 1;
            }
        }
        return escaped.append(json, copied, json.length()).toString();
    }
}
