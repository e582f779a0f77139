package org.gephi.plugins.interdiction.graph.answer;

import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Several outcomes, of which an answer shows one on the graph: the worst plans, or the scenarios. A part of an answer.
 */
public final class AnswerList {
    /** A number, a name and the harm of each. Saved projects hold this. */
    public final TextTable table;

    /** From 0. */
    public final int shown;

    private final Optional<IntFunction<Answer>> views;

    /**
     * The function gives the answer that shows one of them, by its number from 1; for any other number, the usual one.
     */
    public AnswerList(TextTable table, int shown, Optional<IntFunction<Answer>> views) {
        this.table = table;
        this.shown = shown;
        this.views = views;
    }

    /** With no search. Empty for a list from a saved project. */
    public Optional<Answer> showing(int number) {
        return views.map(own -> own.apply(number));
    }
}
