package org.gephi.plugins.interdiction.graph.preview;

import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.plugin.items.EdgeItem;
import org.gephi.preview.plugin.items.NodeItem;
import org.gephi.preview.plugin.renderers.EdgeRenderer;
import org.gephi.preview.spi.Renderer;
import org.openide.util.lookup.ServiceProvider;

/**
 * By default Preview colours an edge by its ends. This gives each highlighted edge stand-ins for them in its own
 * colour, which leaves the user's setting alone. It draws nothing, and comes last because other renderers put the real
 * ends back.
 */
@ServiceProvider(service = Renderer.class, position = 900)
public final class EdgeColorRenderer extends PlainRenderer {
    @Override
    public String getDisplayName() {
        return "Network Interdiction edge colours";
    }

    @Override
    void prepare(PreviewModel model) {
        boolean usedHere = Workspaces.owning(model)
                .map(workspace -> workspace.getLookup().lookup(Highlight.Keeper.class))
                .isPresent();
        for (Item edge : model.getItems(Item.EDGE)) {
            if (usedHere && ((Edge) edge.getSource()).getRGBA() == 0) {
                // What 0.10 stores for "no colour", and Restore puts back, is transparent to 0.11.
                edge.setData(EdgeItem.COLOR, null);
            }
            Item source = edge.getData(EdgeRenderer.SOURCE);
            Item target = edge.getData(EdgeRenderer.TARGET);
            if (source != null && target != null) {
                Highlight.roleOf(edge).ifPresent(role -> {
                    edge.setData(EdgeItem.COLOR, role.color());
                    Item standIn = tinted(source, role);
                    edge.setData(EdgeRenderer.SOURCE, standIn);
                    edge.setData(EdgeRenderer.TARGET, source.equals(target) ? standIn : tinted(target, role));
                });
            }
        }
    }

    private static Item tinted(Item node, Style role) {
        if (role.color().equals(node.getData(NodeItem.COLOR))) {
            return node;
        }
        Item copy = new NodeItem((Node) node.getSource());
        for (String key : node.getKeys()) {
            copy.setData(key, node.getData(key));
        }
        copy.setData(NodeItem.COLOR, role.color());
        return copy;
    }

    @Override
    public boolean isRendererForitem(Item item, PreviewProperties properties) {
        return false;
    }
}
