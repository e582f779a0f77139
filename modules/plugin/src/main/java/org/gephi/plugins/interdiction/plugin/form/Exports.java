package org.gephi.plugins.interdiction.plugin.form;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.files.output.ModelFile;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.common.Saving;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.workspace.Staleness;
import org.gephi.project.api.Workspace;

/** Saves the model for the form's settings, and the last answer's own tables. */
final class Exports {
    private final Workspace workspace;
    private final WorkspaceState state;
    private final Supplier<Settings> settings;

    Exports(Workspace workspace, Supplier<Settings> settings) {
        this.workspace = workspace;
        this.settings = settings;
        state = WorkspaceState.of(workspace);
    }

    /** Their buttons, for the analyses that find a plan. */
    void addTo(JPanel panel, FormRows rows) {
        List<JComponent> buttons =
                new ArrayList<>(List.of(Widgets.smallButton("export.model", event -> saveModel(panel))));
        for (DataFile kind : Registry.files()) {
            JButton button = Widgets.smallButton(
                    Names.capitalised(kind.name) + "...",
                    "export." + kind.name,
                    Texts.get("export.table.tip", kind.description),
                    event -> state.file(kind).ifPresent(table -> saveTable(panel, kind.name, table)));
            buttons.add(rows.when(() -> state.file(kind).isPresent(), button));
        }
        BooleanSupplier shown = () -> Registry.familyOf(rows.draft()).equals(Family.PLANS);
        panel.add(rows.when(shown, Widgets.heading(Texts.get("export"))), "span, gaptop 6, wmin 40");
        panel.add(rows.when(shown, Widgets.line(buttons.toArray(JComponent[]::new))), "span, growx, w 40:80:");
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

    private void saveModel(Component parent) {
        Settings current = settings.get();
        new Saving(workspace, current)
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
