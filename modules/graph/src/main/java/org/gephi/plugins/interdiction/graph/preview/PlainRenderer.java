package org.gephi.plugins.interdiction.graph.preview;

import org.gephi.plugins.interdiction.host.ExceptionGuard;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.spi.ItemBuilder;
import org.gephi.preview.spi.Renderer;

/** A renderer with no settings and no items of its own, whose failure leaves Gephi's picture whole. */
abstract class PlainRenderer implements Renderer {
    abstract void prepare(PreviewModel model);

    void draw(Item item, RenderTarget target, PreviewProperties properties) {}

    CanvasSize extent(Item item) {
        return new CanvasSize();
    }

    @Override
    public final void preProcess(PreviewModel model) {
        ExceptionGuard.run(() -> prepare(model));
    }

    @Override
    public final void render(Item item, RenderTarget target, PreviewProperties properties) {
        ExceptionGuard.run(() -> draw(item, target, properties));
    }

    @Override
    public final CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
        return ExceptionGuard.get(() -> extent(item), new CanvasSize());
    }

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
