package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.Component;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.gephi.plugins.interdiction.files.output.MapWriter;
import org.gephi.plugins.interdiction.files.output.ModelFile;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.answer.Hazards;
import org.gephi.plugins.interdiction.graph.figure.Figure;
import org.gephi.plugins.interdiction.graph.figure.FigureFormat;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.report.FigureFile;
import org.gephi.plugins.interdiction.graph.result.FigureOptions;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.Shown;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.common.Saving;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.form.FormRows;
import org.gephi.plugins.interdiction.plugin.live.Choices;
import org.gephi.plugins.interdiction.plugin.live.Status;
import org.gephi.plugins.interdiction.plugin.workspace.Staleness;
import org.gephi.project.api.Workspace;

/** Saves the answer as a figure or a table, and the question as a model. */
final class ExportMenu extends JPopupMenu {
    private final Workspace workspace;
    private final WorkspaceState state;
    private final Component parent;
    private final JMenuItem trace;
    private final Map<DataFile, JMenuItem> tables = new LinkedHashMap<>();

    ExportMenu(Workspace workspace, Component parent) {
        this.workspace = workspace;
        this.parent = parent;
        state = WorkspaceState.of(workspace);
        add(Widgets.menuItem("export.figure", event -> state.shown().ifPresent(shown -> saveFigure(shown.answer))));
        add(Widgets.menuItem(
                "export.marks",
                event -> state.shown().ifPresent(shown -> saveTable("answer", out -> writeMarks(shown.answer, out)))));
        add(Widgets.menuItem("export.map", event -> state.shown().ifPresent(shown -> saveMap(shown.answer))));
        for (DataFile kind : Registry.files()) {
            JMenuItem item = Widgets.described(
                    new JMenuItem(Names.capitalised(kind.description) + "..."),
                    "export." + kind.name,
                    Texts.get("export.table.tip", kind.description));
            item.addActionListener(event -> state.file(kind).ifPresent(table -> saveTable(kind.name, table)));
            tables.put(kind, add(item));
        }
        trace = add(Widgets.menuItem(
                "export.trace",
                event -> state.shown()
                        .flatMap(Shown::trace)
                        .ifPresent(chart -> saveTable("curve", out -> writeTrace(chart, out)))));
        add(Widgets.menuItem("export.model", event -> saveModel()));
    }

    void follow(Status status) {
        tables.forEach((kind, item) -> item.setVisible(state.file(kind).isPresent()));
        trace.setVisible(status.trace.isPresent());
    }

    private static void writeMarks(Answer answer, Writer out) throws IOException {
        CsvWriter.writeRows(
                rows -> {
                    rows.accept(Stream.concat(Stream.of("No.", "Id"), answer.markHeader.stream())
                            .collect(Collectors.toList()));
                    answer.marks.forEach(mark -> rows.accept(Stream.concat(
                                    Stream.of(mark.number, String.join(", ", Choices.ids(mark.elements))),
                                    mark.cells.stream())
                            .collect(Collectors.toList())));
                },
                out);
    }

    private static void writeTrace(Chart chart, Writer out) throws IOException {
        Map<Double, Double> values = new TreeMap<>();
        Set<Double> unproved = new HashSet<>();
        for (Chart.Series series : chart.series) {
            for (int i = 0; i < series.x.length; i++) {
                if (!Double.isNaN(series.y[i])) {
                    values.put(series.x[i], series.y[i]);
                }
                if (series.kind == Chart.Kind.RINGS) {
                    unproved.add(series.x[i]);
                }
            }
        }
        out.write(CsvWriter.line(List.of(chart.xLabel, chart.yLabel, "Proved")));
        for (Map.Entry<Double, Double> point : values.entrySet()) {
            out.write(CsvWriter.line(List.of(
                    Decimals.format(point.getKey()),
                    Decimals.format(point.getValue()),
                    String.valueOf(!unproved.contains(point.getKey())))));
        }
    }

    private void saveFigure(Answer answer) {
        FormRows rows = new FormRows(FigureOptions.ALL, GraphOutline.NONE, () -> {});
        JPanel form = rows.newAccessory(state.figureSettings());
        new Saving(workspace)
                .with(form)
                .ask(parent, "interdiction", List.of("pdf", "svg", "png", "html"), file -> part -> {
                    Staleness.of(workspace).requireCurrent();
                    FigureFormat format = FigureOptions.formatOf(rows.draft());
                    state.setFigureSettings(rows.draft());
                    Figure figure = new Figure(
                            answer,
                            answer.part(Chart.class).or(() -> state.shown().flatMap(Shown::trace)),
                            new Results(workspace).model(),
                            true,
                            format);
                    Files.write(part, FigureFile.of(AtomicFile.extension(file), figure, answer, answer.warnings));
                });
    }

    private void saveMap(Answer answer) {
        new Saving(workspace).ask(parent, "interdiction", List.of("gpkg", "geojson"), file -> part -> {
            Staleness.of(workspace).requireCurrent();
            new MapWriter(new Results(workspace).model())
                    .contentOf(file, Hazards.disksOf(answer), Progress.NONE)
                    .writeTo(part);
        });
    }

    private void saveTable(String name, AtomicFile.Text table) {
        new Saving(workspace)
                .ask(
                        parent,
                        name,
                        List.of("csv"),
                        file -> AtomicFile.utf8(out -> {
                            Staleness.of(workspace).requireCurrent();
                            table.writeTo(out);
                        }));
    }

    private void saveModel() {
        Settings current = state.settings();
        new Saving(workspace)
                .ask(
                        parent,
                        "model",
                        List.of("lp", "mps"),
                        file -> AtomicFile.utf8(out -> {
                            ModelFile model = new Results(workspace)
                                    .prepare(Registry.question(current))
                                    .modelFile();
                            if (AtomicFile.extension(file).equals("mps")) {
                                model.writeMps(out);
                            } else {
                                model.writeLp(out);
                            }
                        }));
    }
}
