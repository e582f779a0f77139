package org.gephi.plugins.interdiction.graph.analysis.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A scenario that lists its edges or nodes, written NAME=edges{ID,ID}. A backslash escapes a comma, a brace or itself.
 */
public final class ListedScenario {
    private static final Pattern HEAD = Pattern.compile("=(edges|nodes)\\{");
    private static final Pattern SPECIAL = Pattern.compile("[\\\\,{]");

    public final String name;
    public final boolean ofNodes;
    public final List<String> ids;

    public ListedScenario(String name, boolean ofNodes, List<String> ids) {
        this.name = name;
        this.ofNodes = ofNodes;
        this.ids = List.copyOf(ids);
    }

    /** Empty for any other kind of scenario. No id can look like the head, so the last one ends the name. */
    public static Optional<ListedScenario> parse(String text) {
        return HEAD.matcher(text)
                .results()
                .reduce((earlier, later) -> later)
                .filter(any -> text.endsWith("}"))
                .map(head -> new ListedScenario(
                        text.substring(0, head.start()),
                        head.group(1).equals("nodes"),
                        split(text.substring(head.end(), text.length() - 1))));
    }

    private static List<String> split(String list) {
        List<String> ids = new ArrayList<>();
        StringBuilder id = new StringBuilder();
        for (int at = 0; at < list.length(); at++) {
            if (list.charAt(at) == ',') {
                ids.add(id.toString());
                id.setLength(0);
            } else {
                id.append(list.charAt(list.charAt(at) == '\\' && at + 1 < list.length() ? ++at : at));
            }
        }
        ids.add(id.toString());
        ids.removeIf(String::isEmpty);
        return ids;
    }

    /** What any scenario is called. */
    public static String nameOf(String text) {
        return parse(text)
                .map(listed -> listed.name)
                .filter(name -> !name.isBlank())
                .orElseGet(() -> ScenarioType.isFile(text) ? text.replaceFirst("(?s).*[/\\\\]", "") : text);
    }

    @Override
    public String toString() {
        return ids.stream()
                .map(id -> SPECIAL.matcher(id).replaceAll("\\\\$0"))
                .collect(Collectors.joining(",", name + (ofNodes ? "=nodes{" : "=edges{"), "}"));
    }
}
