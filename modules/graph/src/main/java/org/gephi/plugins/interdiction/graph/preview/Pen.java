package org.gephi.plugins.interdiction.graph.preview;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.PDFTarget;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;

/** Draws lines on any of Preview's three kinds of target. */
final class Pen {
    private Pen() {}

    static void draw(RenderTarget target, List<Point2D> points, Color color, float width) {
        if (target instanceof G2DTarget) {
            draw(((G2DTarget) target).getGraphics(), points, color, width);
        } else if (target instanceof SVGTarget) {
            drawSvg((SVGTarget) target, points, color, width);
        } else if (target instanceof PDFTarget) {
            drawPdf(((PDFTarget) target).getContentStream(), points, color, width);
        }
    }

    private static void draw(Graphics2D graphics, List<Point2D> points, Color color, float width) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
        graphics.setColor(color);
        graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(path);
    }

    private static void drawSvg(SVGTarget target, List<Point2D> points, Color color, float width) {
        org.w3c.dom.Element line = target.createElement("polyline");
        line.setAttribute("class", "interdiction");
        line.setAttribute(
                "points",
                points.stream()
                        .map(point -> (float) point.getX() + "," + (float) point.getY())
                        .collect(Collectors.joining(" ")));
        line.setAttribute("fill", "none");
        line.setAttribute("stroke", target.toHexString(color));
        line.setAttribute("stroke-width", Float.toString(width * target.getScaleRatio()));
        line.setAttribute("stroke-linecap", "round");
        line.setAttribute("stroke-linejoin", "round");
        target.getTopElement(SVGTarget.TOP_EDGES).appendChild(line);
    }

    private static void drawPdf(PDPageContentStream page, List<Point2D> points, Color color, float width) {
        try {
            page.saveGraphicsState();
            page.setStrokingColor(color);
            page.setLineWidth(width);
            page.setLineCapStyle(BasicStroke.CAP_ROUND);
            page.setLineJoinStyle(BasicStroke.JOIN_ROUND);
            page.moveTo((float) points.get(0).getX(), (float) -points.get(0).getY());
            for (Point2D point : points.subList(1, points.size())) {
                page.lineTo((float) point.getX(), (float) -point.getY());
            }
            page.stroke();
            page.restoreGraphicsState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
