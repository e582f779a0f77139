package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.form.Catalogue;
import org.gephi.plugins.interdiction.plugin.form.QuestionForm;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.plugins.interdiction.plugin.live.Status;
import org.gephi.plugins.interdiction.plugin.tool.InterdictionTool;
import org.gephi.project.api.Workspace;

/** One workspace's question, answer and buttons. */
final class LivePanel extends JPanel {
    /** After typing, so that half a number is not solved. */
    private static final int TYPING_MILLIS = 300;

    final Workspace workspace;
    final Catalogue catalogue;
    private final Session session;
    private final QuestionForm form;
    private final BudgetSlider slider = new BudgetSlider(this::drag);
    private final MapOffer map;
    private final AnswerView answer;
    private final ButtonRows buttons;
    private final Consumer<Status> listener = this::show;
    private boolean dragging;

    LivePanel(Workspace workspace, Catalogue catalogue) {
        super(new BorderLayout());
        this.workspace = workspace;
        this.catalogue = catalogue;
        session = Session.of(workspace);
        JButton pick = Widgets.smallButton("panel.pick", event -> InterdictionTool.choose());
        form = new QuestionForm(workspace, catalogue, this::edited, Optional.of(pick), Optional.of(slider));
        map = new MapOffer(workspace);
        answer = new AnswerView(session);
        buttons = new ButtonRows(workspace, form::settings);
        JPanel content = new JPanel(new MigLayout("insets 6, fill, wrap 1, hidemode 3, gapy 6", "[grow, fill]"));
        content.add(map, "wmin 60");
        content.add(form, "wmin 60");
        content.add(answer, "wmin 60, push, grow");
        add(Widgets.scrolling(content));
        add(buttons, BorderLayout.SOUTH);
        Widgets.compact(this);
        form.load(WorkspaceState.of(workspace).settings());
        follow(form.settings());
        session.addListener(listener);
    }

    /** For when the question has been changed elsewhere. */
    void reload() {
        Settings stored = WorkspaceState.of(workspace).settings();
        if (!catalogue.complete(stored).equals(form.settings())) {
            form.load(stored);
            follow(form.settings());
        }
    }

    void refresh() {
        form.refresh();
        map.refresh();
    }

    void close() {
        session.removeListener(listener);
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
        answer.follow(settings);
    }

    private void show(Status status) {
        slider.show(status);
        answer.show(status);
        buttons.show(status);
        form.refresh();
    }
}
