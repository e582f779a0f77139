package org.gephi.plugins.interdiction.plugin.dialog;

import java.awt.Component;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.gephi.plugins.interdiction.files.output.ModelFile;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.common.Background;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.project.api.Workspace;
import org.openide.awt.StatusDisplayer;

/** Saves the model for the dialog's settings, or the last curve. */
final class Exports {
    private final Workspace workspace;
    private final Supplier<Settings> settings;

    Exports(Workspace workspace, Supplier<Settings> settings) {
        this.workspace = workspace;
        this.settings = settings;
    }

    boolean hasCurve() {
        return !WorkspaceState.of(workspace).curveCsv().isEmpty();
    }

    void saveCurve(Component parent) {
        choose(parent, "curve", "csv")
                .ifPresent(file -> save(
                        parent,
                        file,
                        out -> out.write(WorkspaceState.of(workspace).curveCsv())));
    }

    boolean hasTrips() {
        return WorkspaceState.of(workspace).trips().isPresent();
    }

    void saveTrips(Component parent) {
        WorkspaceState.of(workspace)
                .trips()
                .ifPresent(rows -> choose(parent, "trips", "csv")
                        .ifPresent(file -> save(parent, file, out -> CsvWriter.writeRows(rows, out))));
    }

    void saveModel(Component parent) {
        Settings current = settings.get();
        choose(parent, "model", "lp", "mps")
                .ifPresent(file -> save(parent, file, out -> {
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

    private static Optional<Path> choose(Component parent, String name, String... extensions) {
        JFileChooser chooser = new JFileChooser();
        chooser.setAcceptAllFileFilterUsed(false);
        Arrays.stream(extensions)
                .forEach(extension -> chooser.addChoosableFileFilter(
                        new FileNameExtensionFilter(Texts.get("export." + extension), extension)));
        chooser.setSelectedFile(new File(name));
        if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        Path file = chooser.getSelectedFile().toPath();
        if (!List.of(extensions).contains(AtomicFile.extension(file))) {
            file = Path.of(file + "." + ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]);
        }
        boolean allowed = !Files.exists(file)
                || JOptionPane.showConfirmDialog(
                                parent, Texts.get("export.replace", file), Texts.get("name"), JOptionPane.YES_NO_OPTION)
                        == JOptionPane.YES_OPTION;
        return allowed ? Optional.of(file) : Optional.empty();
    }

    private static void save(Component parent, Path file, AtomicFile.Text text) {
        Background.run(() -> {
            try {
                AtomicFile.checkWritable(file);
                AtomicFile.writeText(file, text);
                StatusDisplayer.getDefault().setStatusText(Texts.get("export.saved", file));
            } catch (IOException | UncheckedIOException | InputException e) {
                JTextArea reason = Widgets.prose(Texts.get("export.failed", String.valueOf(e.getMessage())));
                reason.setColumns(45);
                reason.setRows(5);
                SwingUtilities.invokeLater(() ->
                        JOptionPane.showMessageDialog(parent, reason, Texts.get("name"), JOptionPane.ERROR_MESSAGE));
            }
        });
    }
}
