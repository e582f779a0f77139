package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.datatransfer.StringSelection;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.figure.Figure;
import org.gephi.plugins.interdiction.graph.option.Invocation;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.report.FigureFile;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.plugins.interdiction.plugin.common.Background;
import org.gephi.plugins.interdiction.plugin.common.Messages;
import org.gephi.plugins.interdiction.plugin.common.Saving;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.plugins.interdiction.plugin.live.Status;
import org.gephi.plugins.interdiction.plugin.live.UndoActions;
import org.gephi.plugins.interdiction.plugin.open.OpenExactly;
import org.gephi.plugins.interdiction.plugin.workspace.Staleness;
import org.gephi.project.api.Workspace;
import org.gephi.ui.components.SimpleHTMLReport;
import org.openide.awt.StatusDisplayer;
import org.openide.util.BaseUtilities;
import org.openide.windows.WindowManager;

/** The buttons below the answer. */
final class ButtonRows extends JPanel {
    private final Workspace workspace;
    private final Session session;
    private final JButton solve;
    private final JButton report;
    private final JButton figure;
    private final JButton restore = Widgets.smallButton("panel.restore", new UndoActions.Restore());
    private final JButton remove = Widgets.smallButton("panel.remove", new UndoActions.Remove());
    private Optional<Answer> answer = Optional.empty();
    private boolean solving;

    ButtonRows(Workspace workspace, Supplier<Settings> form) {
        super(new MigLayout("insets 4 6 6 6, fillx, wrap 1, gap 3", "[grow, fill]"));
        this.workspace = workspace;
        session = Session.of(workspace);
        solve = Widgets.smallButton("panel.solve", event -> {
            if (solving) {
                session.stop();
            } else {
                session.insist(form.get());
            }
        });
        report = Widgets.smallButton("panel.report", event -> answer.ifPresent(this::showReport));
        figure = Widgets.smallButton("panel.figure", event -> answer.ifPresent(this::saveFigure));
        JButton command = Widgets.smallButton("panel.command", event -> copyCommand(form.get()));
        JButton open = Widgets.smallButton("open", new OpenExactly());
        for (List<JButton> row :
                List.of(List.of(solve, report, figure), List.of(restore, remove, command), List.of(open))) {
            JPanel line = new JPanel(new MigLayout("insets 0, fillx, gap 2"));
            row.forEach(button -> line.add(button, "growx, wmin 30"));
            add(line, "wmin 60");
        }
    }

    void show(Status status) {
        answer = status.answer.filter(any -> status.isCurrent);
        solving = status.phase == Status.Phase.SOLVING;
        solve.setText(Texts.get(solving ? "panel.stop" : "panel.solve"));
        report.setEnabled(answer.isPresent());
        figure.setEnabled(answer.isPresent());
        restore.setEnabled(status.canRestore);
        remove.setEnabled(status.canRemove);
    }

    private void showReport(Answer shown) {
        Background.runLong(() -> {
            try {
                Staleness.of(workspace).requireCurrent();
                String html =
                        InterdictionStatistic.finished(shown, workspace, true).getReport();
                SwingUtilities.invokeLater(
                        () -> new SimpleHTMLReport(WindowManager.getDefault().getMainWindow(), html));
            } catch (IOException e) {
                Messages.error(Texts.get("panel.failed", e));
            } catch (InputException e) {
                Messages.error(String.valueOf(e.getMessage()));
            }
        });
    }

    private void saveFigure(Answer shown) {
        new Saving(workspace).ask(this, "interdiction", List.of("pdf", "svg", "png", "html"), file -> part -> {
            Staleness.of(workspace).requireCurrent();
            Figure drawing = new Figure(shown, new Results(workspace).model(), true);
            Files.write(part, FigureFile.of(AtomicFile.extension(file), drawing, shown, shown.warnings));
        });
    }

    private void copyCommand(Settings form) {
        List<String> origin = WorkspaceState.of(workspace).origin();
        Invocation command = Registry.invocation(form, origin.isEmpty() ? List.of("FILE") : origin);
        getToolkit()
                .getSystemClipboard()
                .setContents(
                        new StringSelection(
                                "interdict " + (BaseUtilities.isWindows() ? command.forWindows() : command.forShell())),
                        null);
        StatusDisplayer.getDefault().setStatusText(Texts.get(origin.isEmpty() ? "panel.copied.file" : "panel.copied"));
    }
}
