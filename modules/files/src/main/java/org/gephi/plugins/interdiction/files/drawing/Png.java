package org.gephi.plugins.interdiction.files.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A drawing as pixels. */
public final class Png implements Canvas {
    /** 600 to the inch, as journals ask of line art. */
    private static final double PIXELS_PER_POINT = 600 / 72.0;

    private final Graphics2D graphics;

    /** Draws on a screen or an image. */
    public Png(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    public static byte[] of(Drawing drawing) throws IOException {
        return of(drawing, PIXELS_PER_POINT);
    }

    public static byte[] of(Drawing drawing, double pixelsPerPoint) throws IOException {
        BufferedImage image = new BufferedImage(
                (int) Math.round(drawing.width() * pixelsPerPoint),
                (int) Math.round(drawing.height() * pixelsPerPoint),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(pixelsPerPoint, pixelsPerPoint);
        drawing.paint(new Png(graphics));
        graphics.dispose();
        return of(image);
    }

    /** In memory, where ImageIO would use a temporary file. */
    private static byte[] of(BufferedImage image) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
        return out.toByteArray();
    }

    @Override
    public void stroke(Shape shape, Color color, double width, double dash) {
        graphics.setColor(color);
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dash > 0 ? new float[] {(float) dash} : null,
                0));
        graphics.draw(shape);
    }

    @Override
    public void fill(Shape shape, Color color) {
        graphics.setColor(color);
        graphics.fill(shape);
    }

    @Override
    public void text(String text, double x, double baseline, double size, Color color) {
        fill(Typeface.outline(text, x, baseline, size), color);
    }

    @Override
    public void within(Rectangle2D frame, Runnable action) {
        graphics.setClip(frame);
        action.run();
        graphics.setClip(null);
    }
}
