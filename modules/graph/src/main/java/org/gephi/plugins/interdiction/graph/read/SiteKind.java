package org.gephi.plugins.interdiction.graph.read;

import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.option.Alternative;

/** Whether edges or nodes are interdicted, with the words that go with that. */
public final class SiteKind extends Alternative {
    public static final SiteKind EDGES = new SiteKind("edge", "a bar across", "a thick line with a bar");
    public static final SiteKind NODES = new SiteKind("node", "a square", "a square");

    /** In the singular, and in lower case. */
    public final String noun;

    /** How an interdicted one is drawn, off and on the travellers' way. */
    public final String mark;

    public final String markOnPath;

    private SiteKind(String noun, String mark, String markOnPath) {
        super(noun + "s", Names.capitalised(noun) + "s");
        this.noun = noun;
        this.mark = mark;
        this.markOnPath = markOnPath;
    }

    public String heading() {
        return Names.capitalised(noun);
    }

    public boolean isNodes() {
        return equals(NODES);
    }

    /** The one that belongs to the sites. */
    public <T> T pick(T ofNodes, T ofEdges) {
        return isNodes() ? ofNodes : ofEdges;
    }
}
