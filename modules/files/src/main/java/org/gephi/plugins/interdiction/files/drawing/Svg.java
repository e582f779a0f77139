package org.gephi.plugins.interdiction.files.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Locale;
import org.gephi.plugins.interdiction.files.common.Markup;

/** A drawing as an SVG element, which also fits into a page. */
public final class Svg implements Canvas {
    private final StringBuilder out = new StringBuilder();
    private int frames;

    private Svg() {}

    public static String of(Drawing drawing) {
        Svg svg = new Svg();
        String width = number(drawing.width());
        String height = number(drawing.height());
        svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "pt\" height=\"" + height
                + "pt\" viewBox=\"0 0 "
                + width + " " + height + "\" role=\"img\" stroke-linecap=\"round\" stroke-linejoin=\"round\""
                + " font-family=\"Arial, Helvetica, Liberation Sans, sans-serif\">\n<title>"
                + escape(drawing.description()) + "</title>\n");
        svg.fill(new Rectangle2D.Double(0, 0, drawing.width(), drawing.height()), Color.WHITE);
        drawing.paint(svg);
        return svg.out + "</svg>\n";
    }

    @Override
    public void stroke(Shape shape, Color color, double width, double dash) {
        path(
                shape,
                "fill=\"none\" stroke=\"" + hex(color) + "\" stroke-width=\"" + number(width) + "\""
                        + (dash > 0 ? " stroke-dasharray=\"" + number(dash) + "\"" : ""));
    }

    @Override
    public void fill(Shape shape, Color color) {
        path(shape, "fill=\"" + hex(color) + "\"");
    }

    private void path(Shape shape, String style) {
        out.append("<path ").append(style).append(" d=\"");
        double[] points = new double[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(points);
            out.append("MLQCZ".charAt(kind));
            int numbers = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
            for (int i = 0; i < numbers; i++) {
                out.append(i > 0 ? " " : "").append(number(points[i]));
            }
        }
        out.append("\"/>\n");
    }

    @Override
    public void text(String text, double x, double baseline, double size, Color color) {
        text(text, x, baseline, size, "fill=\"" + hex(color) + "\"");
    }

    @Override
    public void label(String text, double x, double baseline, double size, Color color) {
        text(
                text,
                x,
                baseline,
                size,
                "fill=\"" + hex(color) + "\" stroke=\"#ffffff\" paint-order=\"stroke\" stroke-width=\""
                        + number(Typeface.HALO * size) + "\"");
    }

    private void text(String text, double x, double baseline, double size, String style) {
        out.append("<text x=\"" + number(x) + "\" y=\"" + number(baseline) + "\" font-size=\"" + number(size) + "\" "
                + style + ">" + escape(text) + "</text>\n");
    }

    @Override
    public void within(Rectangle2D frame, Runnable action) {
        out.append("<clipPath id=\"frame" + ++frames + "\">");
        fill(frame, Color.WHITE);
        out.append("</clipPath><g clip-path=\"url(#frame" + frames + ")\">\n");
        action.run();
        out.append("</g>\n");
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String hex(Color color) {
        return String.format(Locale.ROOT, "#%06x", color.getRGB() & 0xFFFFFF);
    }

    private static String escape(String text) {
        return Markup.escape(Typeface.printable(text));
    }
}
