package org.gephi.plugins.interdiction.files.drawing;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.gephi.plugins.interdiction.files.common.TemporaryFiles;
import org.jspecify.annotations.Nullable;

/** Liberation Sans, which comes with PDFBox and has the widths of Arial and Helvetica: so text fits in any viewer. */
public final class Typeface {
    /** The width of a label's white edge, as a share of its size. */
    static final double HALO = 0.3;

    private static final float MEASURED_AT = 100;
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private static final Font FOR_OTHER_SCRIPTS = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(MEASURED_AT);

    /** Loaded at its first use, and tried again after a failure: Java copies it to the temporary folder. */
    private static volatile @Nullable Font own;

    private Typeface() {}

    private static Font own() {
        Font font = Objects.requireNonNullElseGet(own, Typeface::load);
        own = font;
        return font;
    }

    static InputStream open() {
        return PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
    }

    private static Font load() {
        try (InputStream in = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(MEASURED_AT);
        } catch (IOException e) {
            throw new UncheckedIOException(TemporaryFiles.trouble(), e);
        } catch (FontFormatException e) {
            throw new IllegalStateException("Cannot load the figure's font", e);
        }
    }

    /** Whether it has all the letters, and they run from left to right. */
    static boolean covers(String text) {
        return own().canDisplayUpTo(text) < 0 && !Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    private static TextLayout layOut(String text) {
        return new TextLayout(text.isEmpty() ? " " : text, covers(text) ? own() : FOR_OTHER_SCRIPTS, EXACT);
    }

    public static double width(String text, double size) {
        return layOut(text).getAdvance() * size / MEASURED_AT;
    }

    static Shape outline(String text, double x, double baseline, double size) {
        return layOut(text).getOutline(new AffineTransform(size / MEASURED_AT, 0, 0, size / MEASURED_AT, x, baseline));
    }

    /** Without what no picture can hold, and composed as fonts have it. */
    public static String printable(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}]", " ");
    }

    /** Breaks at spaces, and within a word that is too long for a line. */
    public static List<String> wrap(String text, double size, double room) {
        List<String> lines = new ArrayList<>();
        for (String rest = printable(text).strip(); !rest.isEmpty(); ) {
            int end = fitting(rest, size, room);
            int space = end == rest.length() ? end : rest.lastIndexOf(' ', end);
            end = space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    /** With an ellipsis if it is too long. */
    public static String shorten(String text, double size, double room) {
        String line = printable(text);
        return fitting(line, size, room) == line.length()
                ? line
                : line.substring(0, fitting(line, size, room - size)) + "…";
    }

    /** The length of the longest start that fits, which is one letter at least. */
    private static int fitting(String text, double size, double room) {
        int fits = Math.min(1, text.length());
        for (int tooLong = Math.min(text.codePointCount(0, text.length()), (int) (10 * room / size)) + 1;
                tooLong - fits > 1; ) {
            int middle = (fits + tooLong) / 2;
            if (width(text.substring(0, text.offsetByCodePoints(0, middle)), size) <= room) {
                fits = middle;
            } else {
                tooLong = middle;
            }
        }
        return text.offsetByCodePoints(0, fits);
    }
}
