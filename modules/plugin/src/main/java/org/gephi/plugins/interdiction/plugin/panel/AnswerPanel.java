package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.Font;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.AnswerList;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.LookOptions;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.plugins.interdiction.plugin.common.Messages;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.form.Catalogue;
import org.gephi.plugins.interdiction.plugin.live.Status;
import org.gephi.plugins.interdiction.plugin.workspace.Staleness;
import org.gephi.project.api.Workspace;
import org.gephi.ui.components.SimpleHTMLReport;
import org.openide.windows.WindowManager;

/** One workspace's answer: in words, as a table, and as a chart. */
final class AnswerPanel extends WorkspacePanel {
    private final JTextArea sentence = Widgets.steadyProse("panel.sentence");
    private final JTextArea notes = Widgets.steadyProse("panel.notes");
    private final FindingsView findings = new FindingsView(session);
    private final LegendView legend = new LegendView();
    private final PlanTable table = new PlanTable(session);
    private final JScrollPane rows = new JScrollPane(table);
    private final MigLayout columns = new MigLayout("insets 4 6 4 6, fill, hidemode 3, gap 8");
    private final ListTable list = new ListTable(session);
    private final JScrollPane listRows = new JScrollPane(list);
    private final ChartView chart = new ChartView(session);
    private final JCheckBox keepColors = Widgets.described(
            new JCheckBox(LookOptions.KEEP_COLORS.rows.get(0).label), "panel.keepColors", LookOptions.KEEP_COLORS.help);
    private final ExportMenu exports = new ExportMenu(workspace, this);
    private final List<JButton> buttons = List.of(
            Widgets.smallButton("panel.fit", event -> fitView()),
            Widgets.smallButton("panel.report", event -> showReport()),
            Widgets.menuButton("panel.export", exports));
    private Optional<Answer> shown = Optional.empty();

    AnswerPanel(Workspace workspace, Catalogue catalogue) {
        super(workspace, catalogue);
        keepColors.addActionListener(event -> {
            boolean keeps = keepColors.isSelected();
            session.change(form -> form.set(LookOptions.KEEP_COLORS, keeps));
        });
        JPanel remarks = new JPanel(new MigLayout("insets 0, fillx, wrap 1, hidemode 3, gapy 4", "[grow, fill]"));
        Stream.of(findings, legend, notes).forEach(part -> remarks.add(part, "wmin 40"));
        JPanel actions = Widgets.line(
                Stream.concat(buttons.stream(), Stream.of(keepColors)).toArray(JComponent[]::new));
        JPanel words = new JPanel(new MigLayout("insets 0, fill, hidemode 3, gap 8 4", "[][]"));
        words.add(sentence, "cell 0 0 2 1, growx, w 40:80:");
        words.add(Widgets.scrolling(remarks), "cell 0 1, w 40:100:, h 20:20:, pushx 30, pushy, grow");
        words.add(rows, "cell 1 1 1 2, w 40:280:, h 20:20:, pushx 70, grow");
        words.add(actions, "cell 0 2, w pref!");
        JPanel all = new JPanel(columns);
        all.add(words, "w 100:100:, h 20:20:, push, grow");
        all.add(chart);
        all.add(listRows);
        add(all);
        Widgets.compact(this);
        sentence.setFont(UIManager.getFont("Label.font")
                .deriveFont(Font.BOLD, sentence.getFont().getSize2D() + 1));
    }

    @Override
    void show(Status status) {
        Optional<Answer> current = status.answer.filter(any -> status.isCurrent);
        sentence.setText(status.answer
                .map(answer -> status.isCurrent ? answer.sentence : Texts.get("panel.outdated", answer.sentence))
                .orElse(Texts.get("answer.none")));
        sentence.setForeground(
                current.isPresent() ? Widgets.textColor(false) : UIManager.getColor("Label.disabledForeground"));
        notes.setText(current.map(answer -> Stream.of(List.of(answer.proof), answer.notes, answer.explanations)
                        .flatMap(List::stream)
                        .collect(Collectors.joining(" "))
                        .trim())
                .orElse(""));
        findings.show(status.findings);
        legend.show(current.filter(any -> status.isColoured)
                .map(answer -> answer.legend)
                .orElse(Map.of()));
        if (!current.equals(shown)) {
            shown = current;
            shown.ifPresent(table::show);
            shown.flatMap(answer -> answer.part(AnswerList.class)).ifPresent(list::show);
        }
        // A list takes the place of a table that has no protection, and stays while another of its rows is being drawn.
        boolean hasList = status.answer
                        .flatMap(answer -> answer.part(AnswerList.class))
                        .filter(own -> own.table.size > 1)
                        .isPresent()
                && status.phase != Status.Phase.FAULTY;
        listRows.setVisible(hasList);
        rows.setVisible(current.filter(answer ->
                        answer.marks.stream().anyMatch(mark -> !hasList || mark.role.style == Style.PROTECTED))
                .isPresent());
        columns.setComponentConstraints(listRows, "h 20:20:, growy, w " + (rows.isVisible() ? "25%!" : "40%!"));
        Settings form = WorkspaceState.of(workspace).settings();
        // The tables say the same as a chart of bars, and need the room.
        Optional<Chart> own =
                current.flatMap(answer -> answer.part(Chart.class)).filter(lines -> lines.bars.isEmpty());
        chart.show(
                own.or(() -> status.trace),
                status.ticks.filter(any -> own.isEmpty()),
                NumberStyle.parseAlone(form.text(PlanOptions.BUDGET)));
        // The legend of many lines needs room beside them.
        columns.setComponentConstraints(
                chart,
                "h 20:20:, growy, w "
                        + (own.filter(lines -> lines.series.size() > 3).isPresent() ? "38%!" : "25%!"));
        keepColors.setSelected(form.get(LookOptions.KEEP_COLORS));
        buttons.forEach(button -> button.setEnabled(current.isPresent()));
        exports.follow(status);
        revalidate();
    }

    private void fitView() {
        WorkspaceState.of(workspace)
                .shown()
                .ifPresent(last -> Background.run(() -> new Results(workspace).views.reveal(last)));
    }

    private void showReport() {
        shown.ifPresent(answer -> Background.runLong(() -> {
            try {
                Staleness.of(workspace).requireCurrent();
                String html =
                        InterdictionStatistic.finished(answer, workspace, true).getReport();
                SwingUtilities.invokeLater(
                        () -> new SimpleHTMLReport(WindowManager.getDefault().getMainWindow(), html));
            } catch (IOException e) {
                Messages.error(Texts.get("panel.failed", e));
            } catch (InputException e) {
                Messages.error(String.valueOf(e.getMessage()));
            }
        }));
    }
}
