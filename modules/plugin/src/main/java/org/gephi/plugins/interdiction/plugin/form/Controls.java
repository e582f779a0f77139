package org.gephi.plugins.interdiction.plugin.form;

import java.awt.Font;
import java.awt.Insets;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.ItemEvent;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;

/**
 * Builds the controls of one declared row. The first is named by the option's key, and in a later row by that and the
 * row's number.
 */
final class Controls {
    private final FormRows rows;
    private final JPanel panel;
    private final Option<?> option;
    private final Row row;
    private final String name;

    Controls(FormRows rows, JPanel panel, Option<?> option, Row row) {
        this.rows = rows;
        this.panel = panel;
        this.option = option;
        this.row = row;
        name = option.key + (option.rows.indexOf(row) == 0 ? "" : "." + option.rows.indexOf(row));
    }

    void add(NodeIndex nodes) {
        switch (row.widget) {
            case TEXT:
                addLabelled(Widgets.hinted(text(), row.hint));
                break;
            case CHECK:
                addWide(Widgets.described(check(), name, option.help));
                break;
            case LIST:
                addLabelled(list());
                break;
            case EXPLAINED_LIST:
                addExplainedList();
                break;
            case BUTTONS:
                addLabelled(buttons());
                break;
            case NAME:
                addLabelled(names(settings -> settings.text(option), chosen -> rows.typed(option, List.of(chosen))));
                break;
            case AMOUNT:
                addLabelled(amount());
                break;
            case RANGE:
                addRange();
                break;
            case FILE:
                addFile(text(), (field, chosen) -> field.setText(chosen[0].getPath()));
                break;
            case FILES:
                addFiles();
                break;
            case FIRST_NODE:
                addLabelled(firstNode(nodes));
                break;
            case OTHER_NODES:
                addOtherNodes(nodes);
                break;
            case SCENARIOS:
                addScenarios();
                break;
            case CONDITION:
                addCondition();
        }
    }

    private boolean isShown() {
        return rows.shows(option, row);
    }

    /** The label is for the first part. */
    private void addLabelled(JComponent... parts) {
        JLabel label = Widgets.label(row.label, Widgets.described(parts[0], name, option.help));
        rows.onRefresh(settings -> label.setText(Registry.GAME
                .chosenIn(settings)
                .flatMap(game -> game.labelOf(option))
                .orElse(row.label)));
        panel.add(rows.when(this::isShown, label));
        panel.add(rows.when(this::isShown, parts.length == 1 ? parts[0] : Widgets.line(parts)), "w 40:80:, wrap");
    }

    private void addWide(JComponent part) {
        panel.add(rows.when(this::isShown, part), "span, growx, w 40:80:");
    }

    private void addScenarios() {
        ScenarioControls controls = new ScenarioControls(rows, row);
        addLabelled(controls.entry, controls.add);
        panel.add(
                rows.when(() -> isShown() && rows.draft().changes(option), controls.listing), "span, growx, w 40:80:");
    }

    private JTextField text() {
        return bind(new JTextField(), settings -> settings.text(option), text -> text);
    }

    /** The two functions lead from the settings to the field's text, and from that to the option's. */
    private JTextField bind(JTextField field, Function<Settings, String> shown, UnaryOperator<String> stored) {
        Widgets.onEdit(field, () -> rows.typed(option, List.of(stored.apply(field.getText()))));
        rows.onLoad(option, settings -> {
            if (!field.getText().equals(shown.apply(settings))) {
                field.setText(shown.apply(settings));
            }
        });
        return field;
    }

    private List<? extends Alternative> alternatives() {
        return ((Choice<?>) option).alternatives;
    }

    private JCheckBox check() {
        String off = option instanceof Choice ? alternatives().get(0).key : "false";
        String on = option instanceof Choice ? alternatives().get(1).key : "true";
        JCheckBox box = new JCheckBox(row.label);
        box.addActionListener(event -> rows.edit(settings -> settings.set(option, box.isSelected() ? on : off)));
        rows.onLoad(option, settings -> box.setSelected(settings.text(option).equalsIgnoreCase(on)));
        return box;
    }

    /** Its items are the alternatives' keys. */
    private JComboBox<String> list() {
        Map<String, String> labels = new LinkedHashMap<>();
        alternatives().forEach(each -> labels.put(each.key, each.label));
        JComboBox<String> box = Widgets.choice(key -> labels.getOrDefault(key.toString(), key.toString()));
        box.addItemListener(event -> {
            if (event.getStateChange() == ItemEvent.SELECTED) {
                rows.typed(option, List.of(Widgets.selected(box)));
            }
        });
        rows.onLoad(
                option,
                settings -> Widgets.offer(
                        box, offeredIn(settings), settings.text(option).toLowerCase(Locale.ROOT)));
        return box;
    }

    /** A row that names no offers has all alternatives. */
    private Stream<String> offeredIn(Settings settings) {
        Set<String> named = row.offers.apply(settings, rows.outline).collect(Collectors.toSet());
        return alternatives().stream()
                .filter(rows.offered)
                .map(each -> each.key)
                .filter(key -> named.isEmpty() || named.contains(key));
    }

    /**
     * Across the whole row. The open list explains each alternative, and the first list of a form its chosen one too.
     */
    private void addExplainedList() {
        if (alternatives().stream().filter(rows.offered).count() < 2) {
            return;
        }
        JComboBox<String> box = Widgets.described(list(), name, option.help);
        // A new renderer makes the list measure its rows again.
        box.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                box.setRenderer(new ExplainedRenderer(box, alternatives()));
            }
        });
        box.setMaximumRowCount(alternatives().size());

        if (!row.label.isEmpty()) {
            panel.add(rows.when(this::isShown, Widgets.label(row.label, box)), "span, split 2, growx 0");
            panel.add(rows.when(this::isShown, box), "growx, w 40:80:, wrap 7");
            return;
        }
        JTextArea explanation = Widgets.prose("");
        Runnable explain = () -> explanation.setText(((Choice<?>) option)
                .chosenIn(rows.draft())
                .map(chosen -> chosen.description)
                .orElse(""));
        box.addActionListener(event -> explain.run());
        rows.onLoad(option, settings -> explain.run());
        box.setFont(box.getFont().deriveFont(Font.BOLD));
        addWide(box);
        addWide(explanation);
    }

    private JPanel buttons() {
        JPanel buttons = new JPanel(new MigLayout("insets 0, gap 1, fillx"));
        ButtonGroup group = new ButtonGroup();
        Set<String> offered = offeredIn(rows.draft()).collect(Collectors.toSet());
        for (Alternative alternative : alternatives().stream()
                .filter(each -> offered.contains(each.key))
                .collect(Collectors.toList())) {
            JToggleButton button =
                    Widgets.described(new JToggleButton(alternative.label), name + "." + alternative.key, option.help);
            button.setMargin(new Insets(2, 2, 2, 2));
            button.addItemListener(event -> {
                if (button.isSelected()) {
                    rows.typed(option, List.of(alternative.key));
                }
            });
            rows.onLoad(
                    option,
                    settings -> group.setSelected(
                            button.getModel(), settings.text(option).equals(alternative.key)));
            group.add(button);
            buttons.add(button, "growx, wmin 30");
        }
        return buttons;
    }

    /** One of the row's offers, or none. */
    private JComboBox<String> names(Function<Settings, String> chosen, Consumer<String> onChoice) {
        JComboBox<String> box = Widgets.choice(String::valueOf);
        box.addItemListener(event -> {
            if (event.getStateChange() == ItemEvent.SELECTED) {
                onChoice.accept(Widgets.selected(box));
            }
        });
        rows.onLoad(
                option,
                settings -> Widgets.offer(
                        box,
                        Stream.concat(Stream.of(""), row.offers.apply(settings, rows.outline)),
                        chosen.apply(settings)));
        return box;
    }

    private JComboBox<String> amount() {
        JComboBox<String> box = Widgets.choice(String::valueOf);
        box.setEditable(true);
        JTextField field = (JTextField) box.getEditor().getEditorComponent();
        rows.onLoad(option, settings -> {
            box.setModel(new DefaultComboBoxModel<>(
                    row.offers.apply(settings, rows.outline).toArray(String[]::new)));
            box.setSelectedItem(settings.text(option));
            // A name that is too long for the field shows its start.
            field.setCaretPosition(0);
        });
        bind(field, settings -> settings.text(option), String::trim);
        return box;
    }

    private void addRange() {
        JTextField[] fields = {new JTextField(), new JTextField(), new JTextField()};
        for (int i = 0; i < fields.length; i++) {
            int part = i;
            bind(
                    fields[i],
                    settings -> (settings.text(option) + "::").split(":", -1)[part],
                    any -> Arrays.stream(fields).map(JTextField::getText).collect(Collectors.joining(":")));
        }
        addLabelled(
                fields[0],
                Widgets.label(Texts.get("range.to"), Widgets.tipped(fields[1], "range.to")),
                fields[1],
                Widgets.label(Texts.get("range.step"), Widgets.tipped(fields[2], "range.step")),
                fields[2]);
    }

    /** Their names are parted by semicolons. */
    private void addFiles() {
        JTextField field = new JTextField();
        Widgets.onEdit(
                field,
                () -> rows.typed(
                        option,
                        Arrays.stream(field.getText().split(";"))
                                .map(String::trim)
                                .collect(Collectors.toList())));
        addFile(
                field,
                (own, chosen) -> own.setText(Stream.concat(
                                Stream.of(own.getText()).filter(text -> !text.isBlank()),
                                Arrays.stream(chosen).map(File::getPath))
                        .collect(Collectors.joining("; "))));
    }

    private void addFile(JTextField field, BiConsumer<JTextField, File[]> take) {
        addLabelled(field, Widgets.smallButton("browse", event -> {
            JFileChooser around = (JFileChooser) SwingUtilities.getAncestorOfClass(JFileChooser.class, panel);
            JFileChooser chooser = new JFileChooser(
                    around == null ? new File(field.getText()).getParentFile() : around.getCurrentDirectory());
            if (!row.hint.isEmpty()) {
                chooser.setFileFilter(new FileNameExtensionFilter(
                        Texts.get("browse.files", row.hint.replace(" ", ", ")), row.hint.split(" ", -1)));
            }
            chooser.setMultiSelectionEnabled(option.isRepeatable());
            if (chooser.showOpenDialog(panel) == JFileChooser.APPROVE_OPTION) {
                take.accept(
                        field,
                        option.isRepeatable() ? chooser.getSelectedFiles() : new File[] {chooser.getSelectedFile()});
            }
        }));
    }

    /** It may be blank while there are more. */
    private NodePicker firstNode(NodeIndex nodes) {
        NodePicker picker = new NodePicker(
                nodes,
                id -> rows.typed(
                        option,
                        Stream.concat(
                                        Stream.of(id),
                                        rows.draft().texts(option).stream().skip(1))
                                .collect(Collectors.toList())));
        rows.onLoad(option, settings -> picker.show(settings.text(option)));
        return picker;
    }

    private void addOtherNodes(NodeIndex nodes) {
        NodePicker picker = new NodePicker(
                nodes,
                id -> rows.edit(settings -> settings.set(
                        option,
                        Stream.concat(
                                        settings.texts(option).stream(),
                                        Stream.of(id).filter(Predicate.not(String::isEmpty)))
                                .distinct()
                                .collect(Collectors.toList()))));
        JList<NodeIndex.Entry> list = new JList<>();
        list.setCellRenderer(Widgets.plainRenderer(String::valueOf));
        list.setVisibleRowCount(3);
        rows.onLoad(option, settings -> {
            picker.show("");
            list.setListData(
                    settings.texts(option).stream().skip(1).map(nodes::get).toArray(NodeIndex.Entry[]::new));
        });
        addLabelled(picker);
        BooleanSupplier several = () -> isShown() && rows.draft().texts(option).size() > 1;
        JButton remove = Widgets.smallButton("more.remove", event -> {
            List<String> kept = new ArrayList<>(rows.draft().texts(option));
            list.getSelectedValuesList().forEach(node -> kept.remove(node.id));
            rows.edit(settings -> settings.set(option, kept));
        });
        panel.add(rows.when(several, remove), "top");
        panel.add(rows.when(several, new JScrollPane(list)), "w 40:80:, wrap");
    }

    /** With no column there is no condition, though the text stays in its field. */
    private void addCondition() {
        JTextField value = new JTextField();
        BinaryOperator<String> join = (column, text) -> column.isEmpty() ? "" : column + "=" + text;
        JComboBox<String> column = names(
                settings -> settings.text(option).split("=", 2)[0],
                chosen -> rows.typed(option, List.of(join.apply(chosen, value.getText()))));
        bind(
                value,
                settings -> settings.text(option).contains("=")
                        ? settings.text(option).split("=", 2)[1]
                        : value.getText(),
                text -> join.apply(Widgets.selected(column), text));
        addLabelled(column);
        BooleanSupplier needsText = () -> isShown()
                && !Widgets.selected(column).isEmpty()
                && !(rows.outline.isBoolean(Widgets.selected(column))
                        && value.getText().isEmpty());
        panel.add(rows.when(needsText, Widgets.label(Texts.get("more.is"), Widgets.tipped(value, "more.is"))), "right");
        panel.add(rows.when(needsText, value), "w 40:80:, wrap");
    }
}
