package org.gephi.plugins.interdiction.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Sensor;
import org.gephi.plugins.interdiction.graph.study.Answer;

/** The answer for scripts. Keys are part of the public interface. */
final class JsonAnswer {
    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");

    private JsonAnswer() {}

    static String of(Answer answer, List<String> warnings) {
        JsonObject json = answer.curve().isEmpty() ? point(answer) : curve(answer);
        Gson gson = new GsonBuilder().serializeNulls().disableHtmlEscaping().create();
        json.add("inputs", gson.toJsonTree(answer.snapshot().inputs()));
        json.add(
                "notes",
                gson.toJsonTree(Stream.concat(warnings.stream(), answer.notes().stream())
                        .toArray()));
        return ascii(gson.toJson(json));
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

    private static JsonObject curve(Answer answer) {
        JsonArray points = new JsonArray();
        for (CurvePoint<Route> point : answer.curve()) {
            JsonObject json = new JsonObject();
            json.add("budget", number(point.solution.goal().amount()));
            json.add("greedy", number(answer.inUserTerms(point.greedy)));
            point(answer.at(point)).entrySet().forEach(entry -> json.add(entry.getKey(), entry.getValue()));
            points.add(json);
        }
        JsonObject json = new JsonObject();
        json.add("points", points);
        json.add("seconds", seconds(answer));
        return json;
    }

    private static JsonObject point(Answer answer) {
        JsonObject json = new JsonObject();
        json.addProperty("status", answer.outcome().name().toLowerCase(Locale.ROOT));
        json.add("value", number(answer.value()));
        json.addProperty("disconnected", answer.isDisconnected());
        json.add("bound", number(answer.bound().orElse(Double.NaN)));
        json.add("baseline", number(answer.baseline()));
        json.add("spent", number(answer.spent()));
        json.add("interdicted", sensors(answer));
        JsonArray path = new JsonArray();
        Arrays.stream(answer.path())
                .forEach(edge -> path.add(element(answer.snapshot().edge(edge))));
        json.add("path", path);
        json.addProperty("nodes", answer.snapshot().nodeCount());
        json.addProperty("edges", answer.snapshot().edgeCount());
        json.add("seconds", seconds(answer));
        return json;
    }

    private static JsonArray sensors(Answer answer) {
        JsonArray sensors = new JsonArray();
        for (Sensor sensor : answer.sensors()) {
            JsonObject json = element(answer.snapshot().site(sensor.site()));
            json.add("value_if_failed", number(answer.inUserTerms(sensor.valueIfFailed())));
            if (answer.study().settings().essential) {
                json.addProperty("essential", sensor.essential().orElse(null));
            }
            sensors.add(json);
        }
        answer.snapshot().scenario().installed.stream().forEach(site -> {
            JsonObject json = element(answer.snapshot().site(site));
            json.addProperty("existing", true);
            sensors.add(json);
        });
        return sensors;
    }

    private static JsonObject element(Element element) {
        JsonObject json = new JsonObject();
        json.addProperty("id", String.valueOf(element.getId()));
        if (element instanceof Edge) {
            json.addProperty(
                    "source", String.valueOf(((Edge) element).getSource().getId()));
            json.addProperty(
                    "target", String.valueOf(((Edge) element).getTarget().getId()));
        }
        return json;
    }

    private static JsonElement seconds(Answer answer) {
        return number(Math.rint(answer.seconds() * 1e4) / 1e4);
    }

    private static JsonElement number(double amount) {
        return Double.isFinite(amount) ? new JsonPrimitive(new BigDecimal(Decimals.format(amount))) : JsonNull.INSTANCE;
    }
}
