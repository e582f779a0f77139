package org.gephi.plugins.interdiction.files.common;

import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.Element;

/** Finds an element's place in a list of nodes, or of edges, without hashing it. */
public final class Rows {
    private final int[] byStoreId;

    /** The elements must be in their graph. */
    public Rows(List<? extends Element> elements) {
        // Store ids have gaps once anything is filtered or deleted.
        int highest = elements.stream().mapToInt(Element::getStoreId).max().orElse(-1);
        byStoreId = new int[highest + 1];
        Arrays.fill(byStoreId, -1);
        for (int row = 0; row < elements.size(); row++) {
            byStoreId[elements.get(row).getStoreId()] = row;
        }
    }

    /** Gives -1 for an element that is not in the list. */
    public int of(Element element) {
        return element.getStoreId() < byStoreId.length ? byStoreId[element.getStoreId()] : -1;
    }
}
