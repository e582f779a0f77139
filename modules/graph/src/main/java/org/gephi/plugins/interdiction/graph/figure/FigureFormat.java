package org.gephi.plugins.interdiction.graph.figure;

/** What the user has chosen about a figure. */
public final class FigureFormat {
    public static final FigureFormat USUAL = new FigureFormat("", Double.NaN, Content.BOTH);

    /** Empty for the answer's first sentence. */
    final String title;

    /** Not a number for one column of a journal, or two if there is a chart beside the map. */
    final double millimetres;

    final Content content;

    /** An answer with no chart always shows its map. */
    public enum Content {
        BOTH,
        MAP,
        CHART
    }

    public FigureFormat(String title, double millimetres, Content content) {
        this.title = title;
        this.millimetres = millimetres;
        this.content = content;
    }
}
