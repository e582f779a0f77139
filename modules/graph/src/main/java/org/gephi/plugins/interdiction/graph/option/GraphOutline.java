package org.gephi.plugins.interdiction.graph.option;

import java.util.Optional;
import java.util.stream.Stream;

/** What a graph offers to choose from. It is gathered in the background, so that a form never waits for the graph. */
public interface GraphOutline {
    /** For a form that is filled in before there is a graph. */
    GraphOutline NONE = new GraphOutline() {};

    /** The columns of numbers, and of text, which may hold numbers. */
    default Stream<String> numbers(boolean ofNodes) {
        return Stream.empty();
    }

    /** The same, and Weight as a strength. */
    default Stream<String> amounts(boolean ofNodes) {
        return Stream.concat(numbers(ofNodes), ofNodes ? Stream.empty() : Stream.of("1/Weight"));
    }

    /** The columns that may say true and false. */
    default Stream<String> flags(boolean ofNodes) {
        return Stream.empty();
    }

    /** Whether a node column, by the name that it is offered under, holds nothing but true and false. */
    default boolean isBoolean(String nodeColumn) {
        return false;
    }

    default Stream<String> attributes(boolean ofNodes) {
        return Stream.empty();
    }

    /** The name of the column that has this id or title. */
    default Optional<String> column(boolean ofNodes, String name) {
        return Optional.empty();
    }

    /** The edge column that most looks like a cost. */
    default Optional<String> likelyCost() {
        return Optional.empty();
    }

    default Optional<String> likelyCapacity() {
        return Optional.empty();
    }

    default Stream<String> edgeTypes() {
        return Stream.empty();
    }

    /** Whether most edges have an opposite one. */
    default boolean isMostlyTwoWay() {
        return false;
    }

    /** Whether its edges have shapes, as those from a GIS do. */
    default boolean isMap() {
        return false;
    }

    default boolean isFiltered() {
        return false;
    }
}
