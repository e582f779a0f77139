package org.gephi.plugins.interdiction.graph.answer;

import java.util.List;
import org.gephi.graph.api.Element;

/** One site of the answer, under the number that it has in the report, the panel and the figure. */
public final class Mark {
    public final String number;

    /** Whether the numbers are an order of importance. */
    public final boolean isRanked;

    public final Role role;
    public final List<Element> elements;

    /** Its name and a few figures, under {@link Answer#markHeader}. */
    public final List<String> cells;

    public Mark(String number, Role role, List<Element> elements, List<String> cells) {
        this(number, false, role, elements, cells);
    }

    private Mark(String number, boolean isRanked, Role role, List<Element> elements, List<String> cells) {
        this.number = number;
        this.isRanked = isRanked;
        this.role = role;
        this.elements = List.copyOf(elements);
        this.cells = List.copyOf(cells);
    }

    public static Mark ranked(int rank, Role role, List<Element> elements, List<String> cells) {
        return new Mark(String.valueOf(rank), true, role, elements, cells);
    }
}
