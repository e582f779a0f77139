package org.gephi.plugins.interdiction.files.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.NumberStyle;

/** A bracket of the well-known text of a coordinate system, in version 1 or 2 or in Esri's dialect. */
final class WktNode {
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)\"|([^\\s\\[\\](),\"]++)\\s*+([\\[(])?|[\\])]");
    private static final int DEEPEST = 20;

    /** In upper case. */
    final String keyword;

    private final List<String> values = new ArrayList<>();
    private final List<WktNode> children = new ArrayList<>();

    private WktNode(String keyword) {
        this.keyword = keyword.toUpperCase(Locale.ROOT);
    }

    /** A root with no keyword. What is malformed is left out. */
    static WktNode parse(String text) {
        Deque<WktNode> open = new ArrayDeque<>(List.of(new WktNode("")));
        for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < DEEPEST; ) {
            if (token.group(3) != null) {
                WktNode child = new WktNode(token.group(2));
                open.element().children.add(child);
                open.push(child);
            } else if (token.group(1) != null || token.group(2) != null) {
                open.element().values.add(token.group(token.group(1) == null ? 2 : 1));
            } else if (open.size() > 1) {
                open.pop();
            }
        }
        return open.getLast();
    }

    /** Empty if there is none. */
    String text(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    double number(int index) {
        return NumberStyle.POINT.parse(text(index));
    }

    List<String> values() {
        return values;
    }

    /** The keywords are a pattern. */
    Optional<WktNode> child(String keywords) {
        return children.stream()
                .filter(child -> child.keyword.matches(keywords))
                .findFirst();
    }

    /** At any depth, in the order of the text. */
    Stream<WktNode> all(String keywords) {
        return children.stream()
                .flatMap(child -> Stream.concat(
                        Stream.of(child).filter(own -> own.keyword.matches(keywords)), child.all(keywords)));
    }
}
