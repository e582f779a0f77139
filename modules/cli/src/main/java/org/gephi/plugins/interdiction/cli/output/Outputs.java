package org.gephi.plugins.interdiction.cli.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.exporter.plugin.ExporterGEXF;
import org.gephi.plugins.interdiction.graph.export.AtomicFile;
import org.gephi.plugins.interdiction.graph.export.ModelFile;
import org.gephi.plugins.interdiction.graph.report.CurveTable;
import org.gephi.plugins.interdiction.graph.report.HtmlReport;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.settings.InputException;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.plugins.interdiction.graph.study.Answer;
import org.gephi.project.api.Workspace;

/** The files asked for with -o. Those that keep the input as it was are written before anything is styled or moved. */
public final class Outputs {
    /** In the order of writing. */
    private enum Format {
        LP,
        MPS,
        CSV,
        GEXF,
        GRAPHML,
        GEPHI,
        SVG,
        PDF,
        PNG,
        HTML
    }

    private final Map<Path, Format> files = new LinkedHashMap<>();
    private final boolean highlightData;

    /** Checks that each can be written. */
    public Outputs(List<Path> paths, boolean highlightData) {
        this.highlightData = highlightData;
        paths.stream().sorted(Comparator.comparing(Outputs::formatOf)).forEach(path -> files.put(path, formatOf(path)));
        paths.forEach(AtomicFile::checkWritable);
    }

    private static Format formatOf(Path file) {
        return Arrays.stream(Format.values())
                .filter(format -> format.name().equalsIgnoreCase(AtomicFile.extension(file)))
                .findAny()
                .orElseThrow(() ->
                        new InputException("Cannot tell what to write to " + file + ". Its name must end in one of "
                                + Arrays.stream(Format.values())
                                        .map(format -> "." + format.name().toLowerCase(Locale.ROOT))
                                        .collect(Collectors.joining(" "))
                                + "."));
    }

    public boolean needColumns() {
        return files.values().stream().anyMatch(format -> format.compareTo(Format.CSV) >= 0);
    }

    public void write(Answer answer, Workspace workspace, List<String> warnings) throws IOException {
        Results results = new Results(workspace);
        if (writesAny(Format.CSV, Format.GRAPHML)) {
            results.show(answer, highlightData);
        }
        writeAll(Format.LP, Format.GRAPHML, answer, workspace, warnings);
        if (writesAny(Format.GEPHI, Format.HTML)) {
            results.show(answer, answer.study().settings().highlight);
            Positions.ensure(results.model());
            writeAll(Format.GEPHI, Format.GEPHI, answer, workspace, warnings);
            Pictures.prepare(workspace, answer);
            writeAll(Format.SVG, Format.HTML, answer, workspace, warnings);
        }
    }

    private boolean writesAny(Format first, Format last) {
        return !Collections.disjoint(files.values(), EnumSet.range(first, last));
    }

    private void writeAll(Format first, Format last, Answer answer, Workspace workspace, List<String> warnings)
            throws IOException {
        ProjectWriter project = new ProjectWriter(workspace);
        for (Map.Entry<Path, Format> file : files.entrySet()) {
            try {
                if (EnumSet.range(first, last).contains(file.getValue())) {
                    write(file.getKey(), file.getValue(), project, answer, workspace, warnings);
                }
            } catch (IOException | UncheckedIOException e) {
                throw new IOException(
                        "Cannot write " + file.getKey() + " (" + e.getMessage()
                                + "). Any earlier file of that name is as it was.",
                        e);
            }
        }
    }

    private static void write(
            Path file, Format format, ProjectWriter project, Answer answer, Workspace workspace, List<String> warnings)
            throws IOException {
        GraphModel model = answer.snapshot().model();
        switch (format) {
            case LP:
                AtomicFile.writeText(file, new ModelFile(answer.study())::writeLp);
                break;
            case MPS:
                AtomicFile.writeText(file, new ModelFile(answer.study())::writeMps);
                break;
            case CSV:
                AtomicFile.writeText(file, out -> writeCsv(file, answer, out));
                break;
            case GEXF:
                AtomicFile.writeText(file, out -> writeGexf(workspace, out));
                break;
            case GRAPHML:
                AtomicFile.writeText(file, out -> GraphMlWriter.write(model, out));
                break;
            case GEPHI:
                WorkspaceState.of(workspace).setSettings(answer.study().settings());
                AtomicFile.write(file, part -> project.write(InterdictionStatistic.finished(answer, workspace), part));
                break;
            case SVG:
                AtomicFile.writeText(file, out -> out.write(Pictures.svg(workspace)));
                break;
            case PDF:
                AtomicFile.write(file, part -> Files.write(part, Pictures.pdf(workspace)));
                break;
            case PNG:
                AtomicFile.write(file, part -> Files.write(part, Pictures.png(workspace)));
                break;
            default:
                AtomicFile.writeText(file, out -> out.write(page(answer, workspace, warnings)));
        }
    }

    private static void writeCsv(Path file, Answer answer, Writer out) throws IOException {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".nodes.csv")) {
            CsvWriter.writeNodes(answer.snapshot().model(), out);
        } else if (answer.curve().isEmpty()) {
            CsvWriter.writeEdges(answer.snapshot().model(), out);
        } else {
            out.write(CurveTable.csv(answer));
        }
    }

    private static void writeGexf(Workspace workspace, Writer out) throws IOException {
        ExporterGEXF exporter = new ExporterGEXF();
        exporter.setWorkspace(workspace);
        CheckedWriter checked = new CheckedWriter(out);
        exporter.setWriter(checked);
        exporter.execute();
        checked.requireEnding("</gexf>");
    }

    private static String page(Answer answer, Workspace workspace, List<String> warnings) throws IOException {
        HtmlReport.ImageStore inline =
                png -> "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
        String picture =
                "<p><img alt=\"The network, with the plan and the invader's path\" style=\"max-width:100%\" src=\""
                        + inline.store(Pictures.png(workspace)) + "\"></p>";
        String body = HtmlReport.body(
                        answer, warnings, List.of(), answer.study().settings().highlight, inline)
                .replace("</IMG>", "");
        int firstSection = body.indexOf("<h2>");
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><title>Network"
                + " Interdiction</title></head>"
                + "<body style=\"font-family:sans-serif;max-width:56em;margin:2em auto;padding:0 1em\">"
                + body.substring(0, firstSection) + picture + body.substring(firstSection) + "</body></html>\n";
    }
}
