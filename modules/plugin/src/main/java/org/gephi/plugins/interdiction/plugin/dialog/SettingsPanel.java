package org.gephi.plugins.interdiction.plugin.dialog;

import java.awt.Color;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.plugin.common.Background;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.filter.ResultFilter;
import org.gephi.plugins.interdiction.plugin.workspace.UndoActions;
import org.gephi.plugins.interdiction.plugin.workspace.WorkspaceWatcher;
import org.gephi.project.api.Workspace;

/**
 * The dialog's content. After each change it puts the question to the graph in the background, and shows what is wrong.
 */
public final class SettingsPanel extends JPanel {
    private final Workspace workspace;
    private final Results results;
    private final QuestionTab question;
    private final MoreNodes moreSources;
    private final MoreNodes moreSinks;
    private final VariantsTab variants;
    private final AdvancedTab advanced;
    private final JCheckBox wholeGraph = Widgets.checkBox("wholeGraph");
    private final JTextArea status = Widgets.prose("");
    private final AtomicInteger edits = new AtomicInteger();
    private Consumer<String> problemListener = problem -> {};

    /** For a plan or for a ranking, whichever the settings ask for. */
    public SettingsPanel(Workspace workspace, Settings saved) {
        super(new MigLayout("insets 4, fill, wrap 1, hidemode 3", "[grow, fill, 580]"));
        this.workspace = workspace;
        results = new Results(workspace);
        Catalogue catalogue = new Catalogue(results.model());
        boolean ranks = saved.question == Settings.Find.RANKING;
        question = new QuestionTab(catalogue, ranks);
        moreSources = new MoreNodes(catalogue, "more.sources");
        moreSinks = new MoreNodes(catalogue, "more.sinks");
        variants = new VariantsTab(catalogue, question, ranks);
        advanced = new AdvancedTab(new Exports(workspace, this::settings), ranks);
        layOut(ranks ? "introduction.ranking" : "introduction");
        load(saved);
        // Later, so that every other listener has had its turn.
        Widgets.onAnyChange(this, () -> SwingUtilities.invokeLater(this::check));
        check();
    }

    private void layOut(String introductionKey) {
        JPanel more = new JPanel(new MigLayout("insets 12, fill, wrap 1, gapy 12"));
        more.add(moreSources, "grow");
        more.add(moreSinks, "grow");
        JTabbedPane tabs = new JTabbedPane();
        tabs.addTab(Texts.get("tab.question"), question);
        tabs.addTab(Texts.get("tab.more"), more);
        tabs.addTab(Texts.get("tab.variants"), variants);
        tabs.addTab(Texts.get("tab.advanced"), advanced);
        JTextArea introduction = Widgets.prose(Texts.get(introductionKey));
        introduction.setRows(2);
        add(introduction, "wmin 60, gapx 8 8");
        add(tabs, "push, grow, wmin 60");
        wholeGraph.setVisible(!results.model().getVisibleView().isMainView());
        if (ResultFilter.isActive(workspace)) {
            JTextArea warning = Widgets.prose(Texts.get("filter.warning"));
            warning.setName("filter.warning");
            warning.setForeground(Role.INTERDICTED.color());
            warning.setRows(2);
            add(warning, "wmin 60, gapx 8 8");
        }
        add(wholeGraph, "gapx 8 8");
        status.setName("status");
        status.setRows(4);
        JScrollPane scroll = new JScrollPane(status);
        scroll.setBorder(BorderFactory.createEmptyBorder());
        scroll.getViewport().setOpaque(false);
        add(scroll, "wmin 60, gapx 8 8");
        JButton restore = Widgets.button("undo.restore", new UndoActions.Restore());
        JButton remove = Widgets.button("undo.remove", new UndoActions.Remove());
        restore.setEnabled(results.canRestore());
        remove.setEnabled(results.canRemove());
        restore.addActionListener(event -> restore.setEnabled(false));
        remove.addActionListener(event -> List.of(restore, remove).forEach(button -> button.setEnabled(false)));

        JPanel undo = new JPanel(new FlowLayout(FlowLayout.LEADING));
        undo.add(restore);
        undo.add(remove);
        add(undo);
    }

    private void load(Settings settings) {
        question.load(settings);
        moreSources.load(settings.sources, settings.sourcesWhere);
        moreSinks.load(settings.sinks, settings.sinksWhere);
        variants.load(settings);
        advanced.load(settings);
        wholeGraph.setSelected(settings.wholeGraph && wholeGraph.isVisible());
    }

    Settings settings() {
        Settings settings = new Settings();
        question.store(settings);
        if (settings.who.hasEnds()) {
            settings.sources.addAll(moreSources.names());
            settings.sinks.addAll(moreSinks.names());
            settings.sourcesWhere = moreSources.condition();
            settings.sinksWhere = moreSinks.condition();
        }
        variants.store(settings);
        advanced.store(settings);
        settings.wholeGraph = wholeGraph.isSelected();
        return settings;
    }

    /** Keeps the settings for the workspace's next run, and returns them. */
    public Settings remember() {
        Settings settings = settings();
        WorkspaceWatcher.store(workspace, settings);
        return settings;
    }

    /** The listener gets what is wrong, or an empty text once nothing is. */
    void onProblem(Consumer<String> listener) {
        problemListener = listener;
    }

    private void check() {
        Settings settings = settings();
        int edit = edits.incrementAndGet();
        Background.run(() -> {
            if (edit != edits.get()) {
                return;
            }
            try {
                Study study = results.checkWritable(results.prepare(new Question(settings)));
                tell(
                        edit,
                        Texts.get(
                                "ready",
                                study.readiness()
                                        + study.forecast()
                                                .map(forecast -> " " + forecast)
                                                .orElse("")),
                        true);
            } catch (InputException e) {
                tell(edit, e.getMessage(), false);
            }
        });
    }

    private void tell(int edit, String message, boolean ready) {
        SwingUtilities.invokeLater(() -> {
            if (edit == edits.get()) {
                status.setText(message);
                status.setCaretPosition(0);
                status.setForeground(
                        ready
                                ? UIManager.getColor("Label.foreground")
                                : Objects.requireNonNullElse(UIManager.getColor("nb.errorForeground"), Color.RED));
                problemListener.accept(ready ? "" : message);
            }
        });
    }
}
