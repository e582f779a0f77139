package org.gephi.plugins.interdiction.plugin.dialog;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.filter.ResultFilter;
import org.gephi.plugins.interdiction.plugin.form.Catalogue;
import org.gephi.plugins.interdiction.plugin.form.QuestionForm;
import org.gephi.plugins.interdiction.plugin.live.Choices;
import org.gephi.plugins.interdiction.plugin.live.UndoActions;
import org.gephi.plugins.interdiction.plugin.workspace.WorkspaceWatcher;
import org.gephi.project.api.Workspace;

/**
 * The dialog's content. After each change it puts the question to the graph in the background, and shows what is wrong.
 */
public final class SettingsPanel extends JPanel {
    private final Workspace workspace;
    private final Results results;
    private final Family family;
    private final JPanel holder = new JPanel(new MigLayout("insets 0 8 0 8, fillx", "[grow, fill]"));
    private final JTextArea status = Widgets.prose(Texts.get("checking"));
    private final AtomicInteger edits = new AtomicInteger();
    private Consumer<String> problemListener = problem -> {};
    private Settings settings;
    private volatile String dropped = "";

    /** For a plan or for a ranking, whichever the settings ask for. */
    public SettingsPanel(Workspace workspace, Settings saved) {
        super(new MigLayout("insets 4, fill, wrap 1", "[grow, fill, 460]"));
        this.workspace = workspace;
        settings = saved;
        family = Registry.familyOf(saved);
        results = new Results(workspace);
        JTextArea introduction = Widgets.prose(Texts.get("introduction." + family.key));
        introduction.setRows(2);
        add(introduction, "wmin 60, gapx 8 8");
        add(Widgets.scrolling(holder), "push, grow, wmin 60, h 100:330:");
        if (ResultFilter.isActive(workspace)) {
            JTextArea warning = Widgets.prose(Texts.get("filter.warning"));
            warning.setName("filter.warning");
            warning.setForeground(Style.INTERDICTED.color());
            warning.setRows(2);
            add(warning, "wmin 60, gapx 8 8");
        }
        status.setName("status");
        add(Widgets.scrolling(status), "wmin 60, gapx 8 8, h 80!");
        add(
                Widgets.line(
                        Widgets.button("undo.restore", new UndoActions.Restore()),
                        Widgets.button("undo.remove", new UndoActions.Remove())),
                "gapx 8 8");
        Background.run(() -> {
            Catalogue catalogue = new Catalogue(results.model());
            dropped = Choices.dropGone(saved, results.model());
            SwingUtilities.invokeLater(() -> show(catalogue));
        });
    }

    private void show(Catalogue catalogue) {
        QuestionForm form =
                new QuestionForm(catalogue, analysis -> analysis.family.equals(family), this::check, List.of());
        form.load(settings);
        holder.add(form, "wmin 60");
        holder.revalidate();
        SwingUtilities.invokeLater(form::focusFirstNode);
        check(form.settings());
    }

    Settings settings() {
        return settings.copy();
    }

    /** Keeps the settings for the workspace's next run, and returns them. */
    public Settings remember() {
        WorkspaceWatcher.store(workspace, settings);
        return settings();
    }

    /** The listener gets what is wrong, or an empty text once nothing is. */
    void onProblem(Consumer<String> listener) {
        problemListener = listener;
    }

    private void check(Settings edited) {
        settings = edited;
        int edit = edits.incrementAndGet();
        Background.run(() -> {
            if (edit != edits.get()) {
                return;
            }
            try {
                Study study = results.checkWritable(results.prepare(Registry.question(edited)));
                tell(
                        edit,
                        Texts.get(
                                "ready",
                                study.forecast()
                                                .map(forecast -> forecast.text + " ")
                                                .orElse("")
                                        + study.readiness()
                                        + study.adapter.findings.stream()
                                                .map(finding -> " " + finding.forGephi())
                                                .collect(Collectors.joining())),
                        true);
            } catch (InputException e) {
                tell(edit, e.getMessage(), false);
            }
        });
    }

    private void tell(int edit, String message, boolean ready) {
        SwingUtilities.invokeLater(() -> {
            if (edit == edits.get()) {
                status.setText((dropped + " " + message).trim());
                status.setCaretPosition(0);
                status.setForeground(Widgets.textColor(!ready));
                problemListener.accept(ready ? "" : message);
            }
        });
    }
}
