package org.gephi.plugins.interdiction.files.output;

import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.sheet.EdgeKeys;

/** What keeps NetworkX or igraph from reading a file that is right by its format's rules. */
public final class OtherPrograms {
    private static final String MIXED = "it has both directed and undirected edges";

    private OtherPrograms() {}

    public static Optional<String> noteOnGexf(GraphModel model) {
        if (Attributes.columnsOf(model.getEdgeTable()).stream()
                        .anyMatch(column -> Columns.titleOf(column).equals(EdgeKeys.COLUMN))
                && EdgeKeys.inPlaceOfIds(model).isEmpty()) {
            return Optional.of("NetworkX cannot read the GEXF file, since it keeps the edge column \"key\" for"
                    + " its own use there. For NetworkX, write .graphml.");
        } else if (model.isMixed()) {
            return Optional.of("NetworkX cannot read the GEXF file as it is meant, since " + MIXED
                    + ". For NetworkX, write .csv.");
        }
        return Optional.of("The GEXF file needs version 1.3 of the format, which older versions of"
                        + " NetworkX cannot read. For those, write .graphml.")
                .filter(note -> new GexfHead(model).needsNewest());
    }

    public static Optional<String> noteOnGraphMl(GraphModel model) {
        return Optional.of("NetworkX and igraph cannot read the GraphML file as it is meant, since " + MIXED
                        + ". For them, write .csv.")
                .filter(note -> model.isMixed());
    }
}
