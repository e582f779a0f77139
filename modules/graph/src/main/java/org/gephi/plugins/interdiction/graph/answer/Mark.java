package org.gephi.plugins.interdiction.graph.answer;

import java.util.List;
import org.gephi.graph.api.Element;

/** One site of the answer, under the number that it has in the report, the panel and the figure. */
public final class Mark {
    public final String number;

    public final Role role;
    public final List<Element> elements;

    /** Its name and a few figures, under {@link Answer#markHeader}. */
    public final List<String> cells;

    public Mark(String number, Role role, List<Element> elements, List<String> cells) {
        this.number = number;
        this.role = role;
        this.elements = List.copyOf(elements);
        this.cells = List.copyOf(cells);
    }
}
