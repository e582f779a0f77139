package org.gephi.plugins.interdiction.plugin.menu;

import java.util.List;
import org.gephi.datalab.spi.edges.EdgesManipulator;
import org.gephi.datalab.spi.edges.EdgesManipulatorBuilder;
import org.gephi.datalab.spi.nodes.NodesManipulatorBuilder;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.plugin.common.DockedWindow;
import org.gephi.plugins.interdiction.plugin.common.Messages;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.live.HandMadeScenarios;
import org.gephi.visualization.spi.GraphContextMenuItem;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** Makes a scenario of some nodes or edges. */
public abstract class AddScenario extends MenuItem {
    private AddScenario(String key, int position) {
        super(key, position);
    }

    @Override
    public void execute() {
        super.execute();
        HandMadeScenarios.deselect();
        DockedWindow.QUESTION.show();
    }

    /** They themselves fail. */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class),
        @ServiceProvider(service = EdgesManipulatorBuilder.class)
    })
    public static final class Chosen extends AddScenario implements EdgesManipulatorBuilder {
        public Chosen() {
            super("menu.fail", 5);
        }

        @Override
        public EdgesManipulator getEdgesManipulator() {
            return this;
        }

        @Override
        void change(Settings form, List<? extends Element> chosen) {
            HandMadeScenarios.add(form, chosen);
        }

        @Override
        boolean suits(Settings form, boolean nodes) {
            return true;
        }
    }

    /** The Overview selects only nodes, so this is how edges are chosen there. */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class)
    })
    public static final class Between extends AddScenario {
        public Between() {
            super("menu.failBetween", 6);
        }

        @Override
        void change(Settings form, List<? extends Element> chosen) {
            List<Edge> edges = HandMadeScenarios.edgesBetween(chosen);
            if (edges.isEmpty()) {
                Messages.error(Texts.get("scenario.noEdges"));
            } else {
                HandMadeScenarios.add(form, edges);
            }
        }

        @Override
        boolean suits(Settings form, boolean nodes) {
            return nodes && count() > 1;
        }
    }
}
