package org.gephi.plugins.interdiction.graph.terminals;

import java.util.List;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.OptionBuilder;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;

/** The options that name the sources, or those that name the sinks. */
public final class TerminalOptions {
    public static final TerminalOptions SOURCES = new TerminalOptions(
            new Role("source", Style.SOURCE),
            "From:",
            new Section(110, "More sources"),
            Option.named("source", "NODE", "Where the route or the flow starts. There can be several.")
                    .summary("--source NODE --sink NODE", "the ends of one route, by id or label")
                    .mistakenAs("from|origin|start|src"));

    public static final TerminalOptions SINKS = new TerminalOptions(
            new Role("sink", Style.SINK),
            "To:",
            new Section(111, "More sinks"),
            Option.named("sink", "NODE", "Where the route or the flow ends. There can be several.")
                    .mistakenAs("to|dest(ination)?|end|dst"));

    public static final List<Option<?>> ALL = List.of(SOURCES.names, SINKS.names, SOURCES.where, SINKS.where);

    public final Role role;

    /** Ids or labels. */
    public final Option<List<String>> names;

    /** More of them, as COLUMN=TEXT. */
    public final Option<String> where;

    private TerminalOptions(Role role, String label, Section more, OptionBuilder nodes) {
        this.role = role;
        names = nodes.row(Row.of(Row.Widget.FIRST_NODE, Section.WHO, label))
                .row(Row.of(Row.Widget.OTHER_NODES, more, "Add:"))
                .asList();
        where = Option.named(
                        role.label + "s-where",
                        "COLUMN=TEXT",
                        "Every node with this value in this column is a " + role.label + ".")
                .row(Row.of(Row.Widget.CONDITION, more, "All whose:")
                        .offering((settings, graph) -> graph.attributes(true)))
                .asText();
    }

    /** Whether the question needs ends, and has none at all. */
    public static boolean areMissingIn(Question question) {
        return question.applies(SOURCES.names) && ALL.stream().noneMatch(question::changes);
    }
}
