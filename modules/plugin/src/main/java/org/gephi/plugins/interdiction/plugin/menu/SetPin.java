package org.gephi.plugins.interdiction.plugin.menu;

import java.util.List;
import org.gephi.datalab.spi.edges.EdgesManipulator;
import org.gephi.datalab.spi.edges.EdgesManipulatorBuilder;
import org.gephi.datalab.spi.nodes.NodesManipulatorBuilder;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.plugin.live.Choices;
import org.gephi.visualization.spi.GraphContextMenuItem;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** Forces, forbids or frees some edges; or some nodes, if those are interdicted. */
public abstract class SetPin extends MenuItem implements EdgesManipulatorBuilder {
    private final Choices.Pin pin;

    private SetPin(Choices.Pin pin, int position) {
        super("pins." + pin, position);
        this.pin = pin;
    }

    @Override
    public EdgesManipulator getEdgesManipulator() {
        return this;
    }

    @Override
    void change(Settings form, List<? extends Element> chosen) {
        pin.apply(form, Choices.ids(chosen));
    }

    @Override
    boolean suits(Settings form, boolean nodes) {
        return nodes == SiteOptions.areNodes(form) && (pin != Choices.Pin.FREE || Choices.areMadeIn(form));
    }

    /** It must be in the plan. */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class),
        @ServiceProvider(service = EdgesManipulatorBuilder.class)
    })
    public static final class Force extends SetPin {
        public Force() {
            super(Choices.Pin.FORCE, 2);
        }
    }

    /** It must not. */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class),
        @ServiceProvider(service = EdgesManipulatorBuilder.class)
    })
    public static final class Forbid extends SetPin {
        public Forbid() {
            super(Choices.Pin.FORBID, 3);
        }
    }

    /** The solver decides again. */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class),
        @ServiceProvider(service = EdgesManipulatorBuilder.class)
    })
    public static final class Free extends SetPin {
        public Free() {
            super(Choices.Pin.FREE, 4);
        }
    }
}
