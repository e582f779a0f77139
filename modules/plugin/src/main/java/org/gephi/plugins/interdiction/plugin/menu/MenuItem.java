package org.gephi.plugins.interdiction.plugin.menu;

import java.util.List;
import java.util.Optional;
import javax.swing.Icon;
import org.gephi.datalab.spi.ContextMenuItemManipulator;
import org.gephi.datalab.spi.ManipulatorUI;
import org.gephi.datalab.spi.edges.EdgesManipulator;
import org.gephi.datalab.spi.nodes.NodesManipulator;
import org.gephi.datalab.spi.nodes.NodesManipulatorBuilder;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.visualization.spi.GraphContextMenuItem;
import org.jspecify.annotations.Nullable;

/** An item that changes the current workspace's question. Gephi's three kinds of context menu all take it. */
public abstract class MenuItem
        implements GraphContextMenuItem, NodesManipulator, EdgesManipulator, NodesManipulatorBuilder {
    /** Gephi draws a line between items of different types. */
    private static final int TYPE = 950;

    private final String key;
    private final int position;
    private List<? extends Element> elements = List.of();

    MenuItem(String key, int position) {
        this.key = key;
        this.position = position;
    }

    /** It is called off the Swing thread. */
    abstract void change(Settings form, List<? extends Element> chosen);

    final int count() {
        return elements.size();
    }

    /** Whether it makes sense for nodes, or for edges. */
    abstract boolean suits(Settings form, boolean nodes);

    @Override
    public void setup(Graph graph, Node @Nullable [] nodes) {
        elements = nodes == null ? List.of() : List.of(nodes);
    }

    @Override
    public void setup(Node[] nodes, Node clicked) {
        elements = List.of(nodes);
    }

    @Override
    public void setup(Edge[] edges, Edge clicked) {
        elements = List.of(edges);
    }

    @Override
    public NodesManipulator getNodesManipulator() {
        return this;
    }

    @Override
    public void execute() {
        List<? extends Element> chosen = elements;
        Workspaces.current().ifPresent(workspace -> Session.of(workspace).change(form -> change(form, chosen)));
    }

    @Override
    public boolean canExecute() {
        return !elements.isEmpty();
    }

    @Override
    public boolean isAvailable() {
        return canExecute()
                && Workspaces.current()
                        .map(workspace -> Optional.ofNullable(
                                        workspace.getLookup().lookup(WorkspaceState.class))
                                .map(WorkspaceState::settings)
                                .orElseGet(Settings::new))
                        .filter(form -> suits(form, elements.get(0) instanceof Node))
                        .isPresent();
    }

    @Override
    public String getName() {
        return Texts.get(key);
    }

    @Override
    public String getDescription() {
        return Texts.get("name");
    }

    @Override
    public int getType() {
        return TYPE;
    }

    @Override
    public int getPosition() {
        return position;
    }

    @Override
    public @Nullable ManipulatorUI getUI() {
        return null;
    }

    @Override
    public @Nullable Icon getIcon() {
        return null;
    }

    @Override
    public ContextMenuItemManipulator @Nullable [] getSubItems() {
        return null;
    }

    @Override
    public @Nullable Integer getMnemonicKey() {
        return null;
    }
}
