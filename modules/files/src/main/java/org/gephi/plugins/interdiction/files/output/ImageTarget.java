package org.gephi.plugins.interdiction.files.output;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.Vector;

/** A Preview target that draws once into an image. Gephi's own asks for a screen. */
final class ImageTarget implements G2DTarget {
    private static final float MARGIN = 0.06f;

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final float scaling;

    ImageTarget(CanvasSize canvas, int pixels) {
        float longest = Math.max(canvas.getWidth(), canvas.getHeight());
        float margin = MARGIN * longest;
        scaling = pixels / (longest + 2 * margin);
        image = new BufferedImage(
                Math.round(scaling * (canvas.getWidth() + 2 * margin)),
                Math.round(scaling * (canvas.getHeight() + 2 * margin)),
                BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.scale(scaling, scaling);
        graphics.translate(margin - canvas.getX(), margin - canvas.getY());
    }

    @Override
    public Graphics2D getGraphics() {
        return graphics;
    }

    @Override
    public BufferedImage getImage() {
        return image;
    }

    @Override
    public int getWidth() {
        return image.getWidth();
    }

    @Override
    public int getHeight() {
        return image.getHeight();
    }

    @Override
    public float getScaling() {
        return scaling;
    }

    @Override
    public Vector getTranslate() {
        throw notInteractive();
    }

    @Override
    public void resize(int width, int height) {
        throw notInteractive();
    }

    @Override
    public void setMoving(boolean moving) {
        throw notInteractive();
    }

    @Override
    public void setScaling(float newScaling) {
        throw notInteractive();
    }

    @Override
    public void reset() {
        throw notInteractive();
    }

    @Override
    public void refresh() {
        throw notInteractive();
    }

    private static UnsupportedOperationException notInteractive() {
        return new UnsupportedOperationException("An image cannot be panned or zoomed");
    }
}
