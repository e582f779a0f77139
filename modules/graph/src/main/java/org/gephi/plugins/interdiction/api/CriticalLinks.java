package org.gephi.plugins.interdiction.api;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;

/** What each edge or node would do alone. Its figures mean what those of the command line's {@code rank} do. */
public final class CriticalLinks {
    private final Results results;
    private final Study study;
    private final Answer answer;

    /** One edge or node, interdicted alone. */
    public static final class Link {
        private final Element element;
        private final Map<?, ?> facts;

        private Link(Element element, Map<?, ?> facts) {
            this.element = element;
            this.facts = facts;
        }

        /** The edge or the node. */
        public Element element() {
            return element;
        }

        /** Infinite if it cuts the one invader off. */
        public double value() {
            return figure("value");
        }

        /** The weight of the trips that it leaves without a route. */
        public double stranded() {
            return figure("stranded");
        }

        /** Of the change in the value; 0 unless that is an estimate. */
        public double standardError() {
            return figure("standard_error");
        }

        private double figure(String key) {
            return facts.get(key) instanceof Double ? (Double) facts.get(key) : 0;
        }
    }

    CriticalLinks(Results results, Study study, Answer answer) {
        this.results = results;
        this.study = study;
        this.answer = answer;
    }

    /** False for a sample, and for a run that was stopped. */
    public boolean isExact() {
        return "exact".equals(answer.facts.get("status"));
    }

    /** The value with no sensors. */
    public double baseline() {
        return answer.baseline;
    }

    /** Those that change anything, the worst first. */
    public List<Link> ranking() {
        List<?> facts = (List<?>) Objects.requireNonNull(answer.facts.get("ranking"));
        return IntStream.range(0, facts.size())
                .mapToObj(i -> new Link(answer.interdicted.get(i), (Map<?, ?>) facts.get(i)))
                .collect(Collectors.toUnmodifiableList());
    }

    /**
     * Writes the columns {@code interdiction_harm} and {@code interdiction_rank}.
     *
     * @throws IllegalStateException if the graph has been edited since it was read
     */
    public void applyToGraph() {
        if (!results.show(study, answer, false)) {
            throw new IllegalStateException("The graph has changed since this ranking was made. Rank again.");
        }
    }

    /** The answer in a sentence. */
    @Override
    public String toString() {
        return answer.headline;
    }
}
