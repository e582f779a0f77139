package org.gephi.plugins.interdiction.plugin.form;

import java.awt.Component;
import java.util.List;
import java.util.function.Supplier;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.gephi.plugins.interdiction.files.output.ModelFile;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.common.Saving;
import org.gephi.plugins.interdiction.plugin.workspace.Staleness;
import org.gephi.project.api.Workspace;

/** Saves the model for the form's settings, and the last curve or trips. */
final class Exports {
    private final Workspace workspace;
    private final WorkspaceState state;
    private final Supplier<Settings> settings;

    Exports(Workspace workspace, Supplier<Settings> settings) {
        this.workspace = workspace;
        this.settings = settings;
        state = WorkspaceState.of(workspace);
    }

    boolean hasCurve() {
        return !state.curveCsv().isEmpty();
    }

    void saveCurve(Component parent) {
        saveTable(parent, "curve", out -> out.write(state.curveCsv()));
    }

    private void saveTable(Component parent, String name, AtomicFile.Text table) {
        new Saving(workspace, settings.get())
                .ask(
                        parent,
                        name,
                        List.of("csv"),
                        file -> AtomicFile.utf8(out -> {
                            Staleness.of(workspace).requireCurrent();
                            table.writeTo(out);
                        }));
    }

    boolean hasTrips() {
        return state.trips().isPresent();
    }

    void saveTrips(Component parent) {
        state.trips().ifPresent(rows -> saveTable(parent, "trips", out -> CsvWriter.writeRows(rows, out)));
    }

    void saveModel(Component parent) {
        Settings current = settings.get();
        new Saving(workspace, current)
                .ask(
                        parent,
                        "model",
                        List.of("lp", "mps"),
                        file -> AtomicFile.utf8(out -> {
                            ModelFile model = new Results(workspace)
                                    .prepare(new Question(current))
                                    .modelFile();
                            if (AtomicFile.extension(file).equals("mps")) {
                                model.writeMps(out);
                            } else {
                                model.writeLp(out);
                            }
                        }));
    }
}
