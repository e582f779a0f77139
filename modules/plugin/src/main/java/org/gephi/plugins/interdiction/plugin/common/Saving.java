package org.gephi.plugins.interdiction.plugin.common;

import java.awt.Component;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.files.output.SameFile;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;

/** Asks where to save something, and writes it in the background. */
public final class Saving {
    private static final AtomicReference<@Nullable File> FOLDER = new AtomicReference<>();

    private final Workspace workspace;
    private @Nullable JComponent accessory;

    public Saving(Workspace workspace) {
        this.workspace = workspace;
    }

    /** With some options beside the files. */
    public Saving with(JComponent options) {
        accessory = options;
        return this;
    }

    /** The content is given the file that was chosen, and then the one to fill. */
    public void ask(
            Component parent, String name, List<String> extensions, Function<Path, AtomicFile.Content> content) {
        JFileChooser chooser = new JFileChooser(FOLDER.get());
        chooser.setAccessory(accessory);
        chooser.setAcceptAllFileFilterUsed(false);
        extensions.forEach(extension -> chooser.addChoosableFileFilter(
                new FileNameExtensionFilter(Texts.get("export." + extension), extension)));
        chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), name));
        if (chooser.showSaveDialog(SwingUtilities.getWindowAncestor(parent)) != JFileChooser.APPROVE_OPTION) {
            return;
        }
        FOLDER.set(chooser.getCurrentDirectory());
        Path typed = chooser.getSelectedFile().toPath();
        Path file = extensions.contains(AtomicFile.extension(typed))
                ? typed
                : Path.of(typed + "." + ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]);
        if (isInput(file)) {
            Messages.error(Texts.get("export.input", file));
        } else if (!Files.exists(file)
                || JOptionPane.showConfirmDialog(
                                parent, Texts.get("export.replace", file), Texts.get("name"), JOptionPane.YES_NO_OPTION)
                        == JOptionPane.YES_OPTION) {
            Background.runLong(() -> save(file, content.apply(file)));
        }
    }

    /** No export keeps what an input held. Of a file that Gephi imported itself, only the name is known. */
    boolean isInput(Path file) {
        WorkspaceState state = WorkspaceState.of(workspace);
        List<String> origin = state.origin();
        String imported = Objects.requireNonNullElse(workspace.getSource(), "").replaceAll(".*[/\\\\]", "");
        return Stream.concat(origin.stream(), state.inputFiles().stream()).anyMatch(name -> SameFile.is(file, name))
                || (origin.isEmpty()
                        && SameFile.is(file, file.toAbsolutePath().getParent() + File.separator + imported));
    }

    private static void save(Path file, AtomicFile.Content content) {
        try {
            AtomicFile.checkWritable(file);
            AtomicFile.write(file, content);
            StatusDisplayer.getDefault().setStatusText(Texts.get("export.saved", file));
        } catch (IOException | UncheckedIOException | InputException e) {
            Messages.error(Texts.get("export.failed", String.valueOf(e.getMessage())));
        }
    }
}
