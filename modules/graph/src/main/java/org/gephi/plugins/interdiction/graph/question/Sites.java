package org.gephi.plugins.interdiction.graph.question;

import org.gephi.plugins.interdiction.core.network.EdgeScenario;
import org.gephi.plugins.interdiction.core.network.NodeScenario;
import org.gephi.plugins.interdiction.core.network.Scenario;

/** Where sensors stand, and the words that go with that. */
public enum Sites {
    EDGES("Edge", "a bar across", "a thick line with a bar", "PLAIN + %s") {
        @Override
        public <T> T pick(T ofNodes, T ofEdges) {
            return ofEdges;
        }

        @Override
        public Scenario newScenario(int nodeCount, int edgeCount) {
            return new EdgeScenario(nodeCount, edgeCount);
        }

        @Override
        public String sensorOnStep(String from) {
            return "yes";
        }
    },

    NODES("Node", "a square", "a square", "a delay of %s") {
        @Override
        public <T> T pick(T ofNodes, T ofEdges) {
            return ofNodes;
        }

        @Override
        public Scenario newScenario(int nodeCount, int edgeCount) {
            return new NodeScenario(nodeCount, edgeCount);
        }

        @Override
        public String sensorOnStep(String from) {
            return "at " + from;
        }
    };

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
    public abstract <T> T pick(T ofNodes, T ofEdges);

    public abstract Scenario newScenario(int nodeCount, int edgeCount);

    /** Says that a step from the named node passes a sensor. */
    public abstract String sensorOnStep(String from);
}
