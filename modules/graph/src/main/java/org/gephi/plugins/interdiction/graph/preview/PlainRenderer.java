package org.gephi.plugins.interdiction.graph.preview;

import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.spi.ItemBuilder;
import org.gephi.preview.spi.Renderer;

/** A renderer with no settings, and no items but those that Gephi's own renderers ask for. */
abstract class PlainRenderer implements Renderer {
    @Override
    public void postProcess(PreviewModel model, RenderTarget target, PreviewProperties properties) {}

    @Override
    public PreviewProperty[] getProperties() {
        return new PreviewProperty[0];
    }

    @Override
    public boolean needsItemBuilder(ItemBuilder builder, PreviewProperties properties) {
        return false;
    }
}
