package org.gephi.plugins.interdiction.plugin.menu;

import java.util.List;
import org.gephi.datalab.spi.nodes.NodesManipulatorBuilder;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.plugin.common.DockedWindow;
import org.gephi.plugins.interdiction.plugin.live.Choices;
import org.gephi.visualization.spi.GraphContextMenuItem;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** Makes some nodes the sources, or the sinks. */
public abstract class SetEnd extends MenuItem {
    private final boolean sources;

    private SetEnd(String key, boolean sources) {
        super(key, sources ? 0 : 1);
        this.sources = sources;
    }

    @Override
    void change(Settings form, List<? extends Element> chosen) {
        Choices.setEnds(form, sources, Choices.ids(chosen));
    }

    @Override
    boolean suits(Settings form, boolean nodes) {
        return nodes;
    }

    @Override
    public void execute() {
        super.execute();
        DockedWindow.QUESTION.show();
    }

    /** "Set as source". */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class)
    })
    public static final class Source extends SetEnd {
        public Source() {
            super("menu.source", true);
        }
    }

    /** "Set as sink". */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class)
    })
    public static final class Sink extends SetEnd {
        public Sink() {
            super("menu.sink", false);
        }
    }
}
