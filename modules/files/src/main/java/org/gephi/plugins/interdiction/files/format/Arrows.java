package org.gephi.plugins.interdiction.files.format;

import org.gephi.plugins.interdiction.files.sheet.Sheet;

/** yEd calls every edge directed, however it is drawn. A column keeps what the drawing says. */
final class Arrows {
    private Arrows() {}

    static void note(Sheet edges, int row, boolean atSource, boolean atTarget) {
        String drawn = atSource ? (atTarget ? "two arrows" : "backward") : (atTarget ? "forward" : "no arrow");
        boolean directed = edges.directed.get(row);
        if (directed ? !drawn.equals("forward") : atSource != atTarget) {
            edges.find("arrows")
                    .orElseGet(() -> edges.addField("arrows", String.class, directed ? "forward" : "no arrow"))
                    .set(row, drawn);
        }
    }
}
