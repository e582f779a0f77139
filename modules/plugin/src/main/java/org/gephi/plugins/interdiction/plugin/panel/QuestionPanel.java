package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.plugin.common.DockedWindow;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.form.Catalogue;
import org.gephi.plugins.interdiction.plugin.form.QuestionForm;
import org.gephi.plugins.interdiction.plugin.live.Choices;
import org.gephi.plugins.interdiction.plugin.live.HandMadeScenarios;
import org.gephi.plugins.interdiction.plugin.live.Status;
import org.gephi.plugins.interdiction.plugin.open.MapLayers;
import org.gephi.plugins.interdiction.plugin.tool.InterdictionTool;
import org.gephi.project.api.Workspace;

/** One workspace's question. What is wrong with it, or how far it has come, stays in view below the form. */
final class QuestionPanel extends WorkspacePanel {
    /** After typing, so that half a number is not solved. */
    private static final int TYPING_MILLIS = 300;

    private static final int MESSAGE_HEIGHT = 130;

    private final QuestionForm form;
    private final BudgetSlider slider = new BudgetSlider(this::drag);
    private final MapOffer map;
    private final JTextArea message = Widgets.steadyProse("panel.message");
    private final JButton shortcut = Widgets.smallButton("panel.mend", event -> takeShortcut());
    private final JButton release = Widgets.smallButton("pins.release", event -> session.change(Choices::release));
    private final JButton solve = Widgets.smallButton("panel.solve", event -> solveOrStop());
    private final MoreMenu menu;
    private Optional<Status> latest = Optional.empty();
    private boolean dragging;

    QuestionPanel(Workspace workspace, Catalogue catalogue) {
        super(workspace, catalogue);
        JButton pick = Widgets.smallButton("panel.pick", event -> InterdictionTool.choose());
        JPanel byHand = Widgets.line(
                Widgets.smallButton("scenario.selection", event -> HandMadeScenarios.addSelection(session)),
                Widgets.smallButton("scenario.filter", event -> HandMadeScenarios.addFiltered(session)),
                Widgets.smallButton("scenario.file", event -> MapLayers.addScenarios(this, session)));
        form = new QuestionForm(
                catalogue,
                any -> true,
                this::edited,
                List.of(
                        QuestionForm.Extra.belowEnds(pick),
                        QuestionForm.Extra.belowBudget(slider),
                        QuestionForm.Extra.belowScenarios(byHand)));
        map = new MapOffer(workspace);
        menu = new MoreMenu(workspace, form::settings);
        JPanel content = new JPanel(new MigLayout("insets 6, fillx, wrap 1, hidemode 3, gapy 6", "[grow, fill]"));
        content.add(map, "wmin 60");
        content.add(form, "wmin 60");
        JPanel foot = new JPanel(new MigLayout("insets 0 6 6 6, fillx, wrap 1, hidemode 3, gap 3", "[grow, fill]"));
        foot.add(new JSeparator());
        foot.add(Widgets.scrolling(message), "wmin 60, hmax " + MESSAGE_HEIGHT);
        foot.add(shortcut, "wmin 60");
        foot.add(release, "wmin 60");
        foot.add(solve, "split 2, wmin 40");
        foot.add(Widgets.menuButton("panel.more", menu), "growx 0");
        solve.setFont(solve.getFont().deriveFont(Font.BOLD));
        shortcut.setVisible(false);
        add(Widgets.scrolling(content));
        add(foot, BorderLayout.SOUTH);
        Widgets.compact(this);
        load(WorkspaceState.of(workspace).settings());
    }

    /** Here every answer is coloured, unless the user has said otherwise. */
    static Settings coloured(Settings settings) {
        Registry.ANALYSES.stream()
                .map(analysis -> analysis.family.highlight)
                .filter(option -> !settings.has(option))
                .forEach(option -> settings.set(option, true));
        return settings;
    }

    private void load(Settings stored) {
        form.load(coloured(stored));
        follow(form.settings());
    }

    @Override
    void reload() {
        Settings stored = WorkspaceState.of(workspace).settings();
        if (!catalogue.complete(coloured(stored)).equals(form.settings())) {
            load(stored);
        }
    }

    @Override
    void refresh() {
        form.refresh();
        map.refresh();
    }

    private void takeShortcut() {
        latest.flatMap(status -> status.shortcut).ifPresent(fix -> session.change(fix::applyTo));
    }

    private void solveOrStop() {
        if (latest.filter(status -> status.phase == Status.Phase.SOLVING).isPresent()) {
            session.stop();
        } else {
            session.insist(form.settings());
            DockedWindow.ANSWER.open();
        }
    }

    /** That takes room from the graph, so the view is fitted again once it has. */
    private void openAnswerWindow(Answer answer) {
        if (DockedWindow.ANSWER.open()) {
            new Results(workspace).views.fitOnceResized(answer);
        }
    }

    private void drag(double budget) {
        dragging = true;
        form.setBudget(Decimals.format(budget));
        dragging = false;
    }

    private void edited(Settings settings) {
        follow(settings);
        session.ask(settings, dragging ? 0 : TYPING_MILLIS);
    }

    private void follow(Settings settings) {
        slider.setBudget(NumberStyle.parseAlone(settings.text(PlanOptions.BUDGET)));
        release.setVisible(Choices.areMadeIn(settings));
    }

    @Override
    void show(Status status) {
        if (!status.answer.equals(latest.flatMap(last -> last.answer))) {
            status.answer.ifPresent(this::openAnswerWindow);
        }
        latest = Optional.of(status);
        boolean needsHint = status.message.isEmpty() && (status.answer.isEmpty() || !status.isCurrent);
        message.setText(
                !needsHint
                        ? status.message
                        : Texts.get(
                                TerminalOptions.areMissingIn(new Question(Registry.ROOTS, form.settings()))
                                        ? "panel.start"
                                        : "panel.ready"));
        message.setVisible(!message.getText().isEmpty());
        message.setForeground(Widgets.textColor(status.phase == Status.Phase.FAULTY || status.shortcut.isPresent()));
        shortcut.setVisible(status.shortcut.isPresent());
        status.shortcut.ifPresent(fix -> shortcut.setText(fix.action));
        solve.setText(Texts.get(status.phase == Status.Phase.SOLVING ? "panel.stop" : "panel.solve"));
        slider.show(status.ticks);
        menu.follow(status);
        form.refresh();
        revalidate();
    }
}
