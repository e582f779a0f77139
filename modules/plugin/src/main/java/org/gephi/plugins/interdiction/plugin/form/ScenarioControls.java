package org.gephi.plugins.interdiction.plugin.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.graph.analysis.Lists;
import org.gephi.plugins.interdiction.graph.analysis.scenario.ListedScenario;
import org.gephi.plugins.interdiction.graph.analysis.scenario.ScenarioType;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** The scenarios of a form: a field that adds one, and the list of them. */
final class ScenarioControls {
    private static final int MOST_ROWS = 4;

    /** For the row that has the label. */
    final JComboBox<String> entry = Widgets.choice(String::valueOf);

    final JButton add = Widgets.smallButton("scenario.add", event -> addEntry());

    /** For below that, while there are any. */
    final JPanel listing = new JPanel(new MigLayout("insets 0, fillx, gap 3, hidemode 3"));

    private final FormRows rows;
    private final JTextField field;
    private final JList<String> list = Widgets.tipped(new JList<>(), "scenario.list");
    private final JButton rename = Widgets.smallButton("scenario.rename", event -> rename());
    private final JButton remove = Widgets.smallButton("scenario.remove", event -> remove());

    ScenarioControls(FormRows rows, Row row) {
        this.rows = rows;
        entry.setEditable(true);
        field = Widgets.hinted((JTextField) entry.getEditor().getEditorComponent(), row.hint);
        field.addActionListener(event -> addEntry());
        list.setCellRenderer(Widgets.plainRenderer(text -> ListedScenario.nameOf(text.toString())));
        list.addListSelectionListener(event -> enableButtons());
        listing.add(new JScrollPane(list), "span, growx, w 40:80:, wrap");
        listing.add(Widgets.line(rename, remove), "wmin 40");
        rows.onLoad(ScenarioType.SCENARIOS, settings -> {
            entry.setModel(new DefaultComboBoxModel<>(
                    row.offers.apply(settings, rows.outline).toArray(String[]::new)));
            entry.setSelectedItem("");
            list.setListData(scenarios().toArray(String[]::new));
            list.setVisibleRowCount(Math.min(MOST_ROWS, scenarios().size()));
            list.setSelectedIndex(scenarios().size() - 1);
            enableButtons();
        });
    }

    private List<String> scenarios() {
        return rows.draft().get(ScenarioType.SCENARIOS);
    }

    private void enableButtons() {
        remove.setEnabled(!list.isSelectionEmpty());
        rename.setEnabled(list.getSelectedIndices().length == 1
                && ListedScenario.parse(list.getSelectedValue()).isPresent());
    }

    private void addEntry() {
        String text = field.getText().trim();
        if (!text.isEmpty()) {
            rows.edit(settings -> settings.add(ScenarioType.SCENARIOS, List.of(text)));
        }
    }

    /** With their chances, if each has one. */
    private void remove() {
        IntPredicate stays = index -> !list.isSelectedIndex(index);
        List<String> all = scenarios();
        List<String> chances = ScenarioType.listed(rows.draft().text(ScenarioType.CHANCES));
        rows.edit(settings -> {
            settings.set(
                    ScenarioType.SCENARIOS,
                    IntStream.range(0, all.size())
                            .filter(stays)
                            .mapToObj(all::get)
                            .collect(Collectors.toList()));
            if (chances.size() == all.size()) {
                settings.set(
                        ScenarioType.CHANCES,
                        IntStream.range(0, all.size())
                                .filter(stays)
                                .mapToObj(chances::get)
                                .collect(Collectors.joining(", ")));
            }
        });
    }

    private void rename() {
        int index = list.getSelectedIndex();
        ListedScenario old = ListedScenario.parse(list.getSelectedValue()).orElseThrow();
        NotifyDescriptor.InputLine prompt =
                new NotifyDescriptor.InputLine(Texts.get("scenario.rename.prompt"), Texts.get("scenario.rename"));
        prompt.setInputText(old.name);
        if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(prompt))
                && !prompt.getInputText().isBlank()) {
            List<String> all = new ArrayList<>(scenarios());
            all.set(index, new ListedScenario(prompt.getInputText().trim(), old.ofNodes, old.ids).toString());
            rows.edit(settings -> settings.set(ScenarioType.SCENARIOS, all).set(Lists.SHOW, String.valueOf(index + 1)));
        }
    }
}
