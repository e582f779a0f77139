package org.gephi.plugins.interdiction.graph.option;

import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How an option appears in a form. A row is in view while its option applies and its own condition holds. Immutable.
 */
public final class Row {
    public final Widget widget;
    public final Section section;
    public final String label;

    /** What an empty field means; for a file, the endings that are offered, parted by spaces. */
    public final String hint;

    public final BiPredicate<Settings, GraphOutline> condition;

    /** The names in its list: of columns, or of a choice's alternatives. */
    public final BiFunction<Settings, GraphOutline, Stream<String>> offers;

    /** The kinds of control that a form can build. */
    public enum Widget {
        TEXT,
        /** For a switch, or for the second of two alternatives. */
        CHECK,
        /** For a choice. */
        LIST,
        /** The same, with a line of explanation for each alternative. */
        EXPLAINED_LIST,
        BUTTONS,
        /** One of the names that are offered, or none. */
        NAME,
        /** One of the columns that are offered, or a number. */
        AMOUNT,
        /** FROM:TO:STEP. */
        RANGE,
        FILE,
        FILES,
        /** The first of a list of nodes. */
        FIRST_NODE,
        OTHER_NODES,
        /** COLUMN=TEXT. */
        CONDITION,
        /** A list of scenarios, to which one of the columns that are offered or a test can be added. */
        SCENARIOS
    }

    private Row(
            Widget widget,
            Section section,
            String label,
            String hint,
            BiPredicate<Settings, GraphOutline> condition,
            BiFunction<Settings, GraphOutline, Stream<String>> offers) {
        this.widget = widget;
        this.section = section;
        this.label = label;
        this.hint = hint;
        this.condition = condition;
        this.offers = offers;
    }

    public static Row of(Widget widget, Section section, String label) {
        return new Row(widget, section, label, "", (settings, graph) -> true, (settings, graph) -> Stream.empty());
    }

    public static Row text(Section section, String label) {
        return of(Widget.TEXT, section, label);
    }

    public static Row check(Section section, String label) {
        return of(Widget.CHECK, section, label);
    }

    public static Row name(Section section, String label, BiFunction<Settings, GraphOutline, Stream<String>> offers) {
        return of(Widget.NAME, section, label).offering(offers);
    }

    /** With the columns of numbers of the nodes, or of the edges. */
    public static Row amount(Section section, String label, Predicate<Settings> ofNodes) {
        return of(Widget.AMOUNT, section, label).offering((settings, graph) -> graph.amounts(ofNodes.test(settings)));
    }

    public Row hint(String text) {
        return new Row(widget, section, label, text, condition, offers);
    }

    public Row when(BiPredicate<Settings, GraphOutline> shown) {
        return new Row(widget, section, label, hint, shown, offers);
    }

    public Row offering(BiFunction<Settings, GraphOutline, Stream<String>> names) {
        return new Row(widget, section, label, hint, condition, names);
    }
}
