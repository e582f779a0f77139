package org.gephi.plugins.interdiction.graph.question;

import org.gephi.plugins.interdiction.core.network.EdgeScenario;
import org.gephi.plugins.interdiction.core.network.NodeScenario;
import org.gephi.plugins.interdiction.core.network.Scenario;

/** Where sensors stand, and the words that go with that. */
public enum Sites {
    EDGES("Edge", "a bar across", "a thick line with a bar", "PLAIN + %s"),
    NODES("Node", "a square", "a square", "a delay of %s");

    /** For a heading. */
    public final String noun;

    /** How a sensor is drawn, off and on the travellers' way. */
    public final String mark;

    public final String markOnPath;
    final String delayPhrase;

    Sites(String noun, String mark, String markOnPath, String delayPhrase) {
        this.noun = noun;
        this.mark = mark;
        this.markOnPath = markOnPath;
        this.delayPhrase = delayPhrase;
    }

    /** The one that belongs to the sites. */
    public <T> T pick(T ofNodes, T ofEdges) {
        return this == NODES ? ofNodes : ofEdges;
    }

    public Scenario newScenario(int nodeCount, int edgeCount) {
        return this == NODES ? new NodeScenario(nodeCount, edgeCount) : new EdgeScenario(nodeCount, edgeCount);
    }

    /** Says that a step from the named node passes a sensor. */
    public String sensorOnStep(String from) {
        return pick("at " + from, "yes");
    }
}
