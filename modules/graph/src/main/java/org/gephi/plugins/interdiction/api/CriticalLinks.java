package org.gephi.plugins.interdiction.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.graph.analysis.ranking.RankedElement;
import org.gephi.plugins.interdiction.graph.analysis.ranking.RankingResult;
import org.gephi.plugins.interdiction.graph.answer.Answer;

/** What each edge or node would do alone. Its figures mean what those of the command line's {@code rank} do. */
public final class CriticalLinks {
    private final Solved solved;
    private final Answer answer;

    /** One edge or node, interdicted alone. */
    public static final class Link {
        private final RankedElement ranked;

        private Link(RankedElement ranked) {
            this.ranked = ranked;
        }

        /** The edge or the node. */
        public Element element() {
            return ranked.element;
        }

        /** Infinite if it cuts the one invader off. */
        public double value() {
            return ranked.value;
        }

        /** The weight of the trips that it leaves without a route. */
        public double stranded() {
            return ranked.stranded;
        }

        /** Of the change in the value; 0 unless that is an estimate. */
        public double standardError() {
            return ranked.standardError;
        }
    }

    CriticalLinks(Solved solved) {
        this.solved = solved;
        answer = solved.answer;
    }

    /** False for a sample, and for a run that was stopped. */
    public boolean isExact() {
        return answer.part(RankingResult.class).orElseThrow().isExact;
    }

    /** The value with nothing interdicted. */
    public double baseline() {
        return answer.baseline;
    }

    /** Those that change anything, the worst first. */
    public List<Link> ranking() {
        return answer.part(RankingResult.class).orElseThrow().elements.stream()
                .map(Link::new)
                .collect(Collectors.toUnmodifiableList());
    }

    /**
     * Writes the columns {@code interdiction_harm} and {@code interdiction_rank}.
     *
     * @throws IllegalStateException if the graph has been edited since it was read
     */
    public void applyToGraph() {
        solved.applyToGraph(false);
    }

    /** As {@link Plan#write}. */
    public void write(Path... files) throws IOException {
        solved.write(files);
    }

    /** The answer in a sentence. */
    @Override
    public String toString() {
        return answer.headline;
    }
}
