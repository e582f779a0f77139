package org.gephi.plugins.interdiction.graph.games.flow;

import java.util.List;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.game.Sample;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.graph.terminals.TerminalReader;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.plugins.interdiction.graph.weighted.FlowColumns;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;
import org.openide.util.lookup.ServiceProvider;

/** Wood's game. */
@ServiceProvider(service = GameType.class, position = 300)
public final class FlowType extends GameType {
    public static final String KEY = "flow";

    public FlowType() {
        super(
                KEY,
                "Choke a flow",
                "As much as the edges can carry flows from A to B.",
                CapacityMeasure.INSTANCE.selectors,
                WeightedOptions.with(TerminalOptions.ALL, CapacityMeasure.CAPACITY, CapacityMeasure.INSTANCE.effect));
    }

    /** A supply question leaves it unlimited, which is of no use here. */
    @Override
    public void prepareForm(Settings settings) {
        if (settings.text(CapacityMeasure.CAPACITY).equals("inf")) {
            settings.set(CapacityMeasure.CAPACITY, "1");
        }
    }

    @Override
    public void check(Question question) {
        CapacityMeasure.INSTANCE.check(question);
    }

    @Override
    public GameAdapter<?> read(GraphReader reader) {
        Terminals ends = TerminalReader.read(reader, "the flow starts", "the flow ends");
        return new FlowAdapter(
                new WeightedNetwork(reader, reader.edges(), CapacityMeasure.INSTANCE, ends::contains), ends);
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(FlowColumns.FLOW, FlowColumns.BOTTLENECK);
    }

    @Override
    public List<Role> roles() {
        return List.of(
                FlowColumns.CARRIES, FlowColumns.IN_CUT, TerminalOptions.SOURCES.role, TerminalOptions.SINKS.role);
    }

    @Override
    public List<Sample> samples() {
        return List.of(new Sample(
                "waterworks.gexf",
                "Waterworks: a flow",
                "From a lake and some wells to a city.",
                new Settings()
                        .set(TerminalOptions.SOURCES.names, "Lake", "Wells")
                        .set(TerminalOptions.SINKS.names, "City")
                        .set(PlanOptions.BUDGET, "3")));
    }
}
