package org.gephi.plugins.interdiction.graph.report;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.Markup;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.drawing.Drawing;
import org.gephi.plugins.interdiction.files.drawing.Png;
import org.gephi.plugins.interdiction.files.drawing.Svg;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.figure.ChartPanel;
import org.gephi.plugins.interdiction.graph.figure.Figure;

/** The report, in HTML plain enough for Swing: no style sheet, no line breaks, and one image at most. */
public final class HtmlReport {
    private static final int MAX_ROWS = 300;

    private static final int CHART_WIDTH = 520;
    private static final int CHART_TEXT = 13;

    private final StringBuilder html = new StringBuilder();

    /** Where a chart's PNG goes; returns the address to show it from. */
    @FunctionalInterface
    public interface ImageStore {
        String store(byte[] png) throws IOException;
    }

    private HtmlReport() {}

    /** For a run without an answer. */
    public static String message(String title, String headline, String detail) {
        HtmlReport report = new HtmlReport();
        report.lead(title, headline);
        report.paragraph(detail);
        return page(report.html.toString());
    }

    /** The body of the report. Warnings come straight after the answer, and remarks at the end. */
    public static String body(
            Answer answer, List<String> warnings, List<String> remarks, boolean legend, ImageStore images)
            throws IOException {
        Optional<Drawing> chart = answer.part(Chart.class).map(own -> ChartPanel.alone(own, CHART_WIDTH, CHART_TEXT));
        // Gephi saves an image with the project only if it is written exactly so.
        String picture = chart.isEmpty()
                ? ""
                : "<IMG SRC=\"" + images.store(Png.of(chart.get(), 1)) + "\" WIDTH=\"" + CHART_WIDTH + "\" HEIGHT=\""
                        + Math.round(chart.get().height()) + "\" ALT=\"Chart\"></IMG>";
        return body(answer, warnings, remarks, legend, picture);
    }

    private static String body(
            Answer answer, List<String> warnings, List<String> remarks, boolean legend, String picture) {
        HtmlReport report = new HtmlReport();
        report.lead(answer.title, answer.sentence);
        Stream.of(List.of(answer.proof), warnings, answer.notes, answer.explanations)
                .flatMap(List::stream)
                .filter(text -> !text.isEmpty())
                .forEach(report::paragraph);
        report.html.append(picture.isEmpty() ? "" : "<p>" + picture + "</p>");
        for (TextTable table : answer.tables) {
            report.heading(table.title);
            report.table(table, table.isWhole ? table.size : MAX_ROWS);
        }
        if (legend) {
            report.legend(answer.legend);
        }
        report.heading("What was used");
        report.html.append("<table cellpadding=\"2\">");
        answer.used.forEach((name, phrase) -> report.html
                .append("<tr valign=\"top\"><td nowrap><b>")
                .append(escape(name))
                .append("</b></td><td>")
                .append(escape(phrase))
                .append("</td></tr>"));
        report.html.append("</table>");
        remarks.forEach(report::paragraph);
        return report.html.toString();
    }

    /** A page that needs no other file, with a picture of the network before the first section. */
    public static String standalone(Answer answer, List<String> warnings, Figure figure) {
        String body = body(
                answer,
                warnings,
                List.of(),
                false,
                Svg.of(figure)
                        .replaceFirst(
                                "<svg ",
                                "<svg style=\"width:100%;max-width:" + Math.round(figure.width() / 6)
                                        + "em;height:auto\" "));
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><title>Network"
                + " Interdiction</title></head>"
                + "<body style=\"font-family:sans-serif;max-width:56em;margin:2em auto;padding:0 1em\">"
                + body + "</body></html>\n";
    }

    /**
     * A page for Gephi's report window. It sets no colours, since that window gives only its first block the body's.
     */
    public static String page(String body) {
        return "<html><body style=\"font-family:sans-serif\">" + body + "</body></html>";
    }

    /** Also hides colons, because Gephi deletes "file:" from a report when it saves it. */
    public static String escape(String text) {
        return Markup.escape(text.replaceAll("[\\t\\r\\n]", " ")).replace(":", "&#58;");
    }

    private void legend(Map<Role, String> meanings) {
        heading("Colours on the graph");
        html.append("<table cellpadding=\"2\">");
        meanings.forEach((role, meaning) -> html.append(String.format(
                Locale.ROOT,
                "<tr><td width=\"28\" bgcolor=\"#%06X\"></td><td>%s</td></tr>",
                role.style.color().getRGB() & 0xFFFFFF,
                escape(meaning))));
        html.append("</table>");
    }

    private void lead(String title, String sentence) {
        html.append("<h1 style=\"margin:4px 0\">")
                .append(title)
                .append("</h1><p style=\"font-size:115%\"><b>")
                .append(escape(sentence))
                .append("</b></p>");
    }

    private void heading(String text) {
        html.append("<h2>").append(escape(text)).append("</h2>");
    }

    private void paragraph(String text) {
        html.append("<p>").append(escape(text)).append("</p>");
    }

    private void table(TextTable table, int maxRows) {
        if (!table.rows.isEmpty()) {
            html.append("<table cellspacing=\"0\" cellpadding=\"3\">");
            row("th", table.header);
            table.rows.stream().limit(maxRows).forEach(cells -> row("td", cells));
            html.append("</table>");
        }
        if (table.size > Math.min(maxRows, table.rows.size())) {
            paragraph("The first " + Math.min(maxRows, table.rows.size()) + " of " + Names.count(table.size, "row")
                    + " are shown. The result columns have them all.");
        }
        if (!table.remark.isEmpty()) {
            paragraph(table.remark);
        }
    }

    private void row(String tag, List<String> cells) {
        html.append("<tr>");
        for (String cell : cells) {
            html.append('<')
                    .append(tag)
                    .append(" align=\"left\" style=\"border-bottom:1px solid #b1b3b6\">")
                    .append(escape(cell))
                    .append("&nbsp;&nbsp;</")
                    .append(tag)
                    .append('>');
        }
        html.append("</tr>");
    }
}
