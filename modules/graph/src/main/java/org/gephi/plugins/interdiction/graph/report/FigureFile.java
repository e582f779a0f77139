package org.gephi.plugins.interdiction.graph.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gephi.plugins.interdiction.files.drawing.Pdf;
import org.gephi.plugins.interdiction.files.drawing.Png;
import org.gephi.plugins.interdiction.files.drawing.Svg;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.figure.Figure;

/** A figure as the content of a file. */
public final class FigureFile {
    private FigureFile() {}

    /** By the file's ending: svg, pdf, png, or html for the report with the figure in it. */
    public static byte[] of(String extension, Figure figure, Answer answer, List<String> warnings) throws IOException {
        switch (extension) {
            case "svg":
                return Svg.of(figure).getBytes(StandardCharsets.UTF_8);
            case "pdf":
                return Pdf.of(figure);
            case "png":
                return Png.of(figure);
            default:
                return HtmlReport.standalone(answer, warnings, figure).getBytes(StandardCharsets.UTF_8);
        }
    }
}
