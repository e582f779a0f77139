package org.gephi.plugins.interdiction.files.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A drawing as a page of its own size, with its font embedded. Letters that the font lacks become outlines. */
public final class Pdf implements Canvas {
    /** Finer than print, in points. */
    private static final double FLATNESS = 0.01;

    private final PDPageContentStream page;
    private final PDType0Font font;
    private final AffineTransform upwards;

    @FunctionalInterface
    private interface Steps {
        void write() throws IOException;
    }

    private Pdf(PDPageContentStream page, PDType0Font font, double height) {
        this.page = page;
        this.font = font;
        upwards = new AffineTransform(1, 0, 0, -1, 0, height);
    }

    public static byte[] of(Drawing drawing) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument();
                InputStream typeface = Typeface.open()) {
            PDPage sheet = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
            document.addPage(sheet);
            document.getDocumentInformation().setTitle(drawing.description());
            try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                page.setLineCapStyle(BasicStroke.CAP_ROUND);
                page.setLineJoinStyle(BasicStroke.JOIN_ROUND);
                drawing.paint(new Pdf(page, PDType0Font.load(document, typeface), drawing.height()));
            }
            document.save(out);
        }
        return out.toByteArray();
    }

    @Override
    public void stroke(Shape shape, Color color, double width, double dash) {
        write(() -> {
            page.setStrokingColor(color);
            page.setLineWidth((float) width);
            page.setLineDashPattern(dash > 0 ? new float[] {(float) dash} : new float[0], 0);
            if (trace(shape)) {
                page.stroke();
            }
        });
    }

    @Override
    public void fill(Shape shape, Color color) {
        write(() -> {
            page.setNonStrokingColor(color);
            if (trace(shape)) {
                page.fill();
            }
        });
    }

    /** Tells whether there was anything to trace. */
    private boolean trace(Shape shape) throws IOException {
        float[] point = new float[6];
        PathIterator steps = shape.getPathIterator(upwards, FLATNESS);
        boolean any = !steps.isDone();
        for (; !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(point);
            if (kind == PathIterator.SEG_MOVETO) {
                page.moveTo(point[0], point[1]);
            } else if (kind == PathIterator.SEG_LINETO) {
                page.lineTo(point[0], point[1]);
            } else {
                page.closePath();
            }
        }
        return any;
    }

    @Override
    public void text(String text, double x, double baseline, double size, Color color) {
        if (!Typeface.covers(text) || text.chars().anyMatch(c -> Character.getType(c) == Character.FORMAT)) {
            fill(Typeface.outline(text, x, baseline, size), color);
            return;
        }
        write(() -> {
            page.setNonStrokingColor(color);
            page.beginText();
            page.setFont(font, (float) size);
            page.newLineAtOffset((float) x, (float) (upwards.getTranslateY() - baseline));
            page.showText(text);
            page.endText();
        });
    }

    @Override
    public void within(Rectangle2D frame, Runnable action) {
        write(() -> {
            page.saveGraphicsState();
            trace(frame);
            page.clip();
            action.run();
            page.restoreGraphicsState();
        });
    }

    private static void write(Steps steps) {
        try {
            steps.write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
