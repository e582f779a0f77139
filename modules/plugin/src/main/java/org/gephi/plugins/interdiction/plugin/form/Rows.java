package org.gephi.plugins.interdiction.plugin.form;

import java.awt.event.ItemEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.plugin.common.Widgets;

/** Makes a form's controls, each tied to one setting, and shows each row only while it applies. */
final class Rows {
    static final Predicate<Settings> ALWAYS = form -> true;
    static final Predicate<Settings> PLANS = form -> form.question != Settings.Find.RANKING;
    static final Predicate<Settings> ENDS = form -> form.who.hasEnds();

    final Catalogue catalogue;
    private final Runnable onEdit;
    private final List<Consumer<Settings>> loaders = new ArrayList<>();
    private final Map<JComponent, Predicate<Settings>> shownWhen = new LinkedHashMap<>();
    private Settings draft = new Settings();
    private boolean loading;

    /** Where the next rows go. */
    private JPanel panel = new JPanel();

    Rows(Catalogue catalogue, Runnable onEdit) {
        this.catalogue = catalogue;
        this.onEdit = onEdit;
    }

    JPanel newPanel() {
        panel = new JPanel(new MigLayout("insets 0, fillx, hidemode 3, gap 4 3", "[][grow, fill]"));
        return panel;
    }

    /** With all that has been typed, also in rows that are hidden now. */
    Settings draft() {
        return draft;
    }

    void load(Settings settings) {
        draft = settings;
        loading = true;
        loaders.forEach(loader -> loader.accept(draft));
        loading = false;
        refresh();
    }

    void onLoad(Consumer<Settings> loader) {
        loaders.add(loader);
    }

    void edit(Consumer<Settings> change) {
        if (!loading) {
            change.accept(draft);
            refresh();
            onEdit.run();
        }
    }

    /** For a change that gives other rows other contents. */
    void rework(Consumer<Settings> change) {
        edit(form -> {
            change.accept(form);
            load(form);
        });
    }

    void refresh() {
        shownWhen.forEach((part, shown) -> part.setVisible(shown.test(draft)));
    }

    <C extends JComponent> C when(Predicate<Settings> shown, C part) {
        shownWhen.put(part, shown);
        return part;
    }

    /** The first part is the one that the label is for. Returns the label. */
    JLabel add(String key, Predicate<Settings> shown, JComponent... parts) {
        JLabel label = Widgets.label(key, parts[0]);
        panel.add(when(shown, label));
        panel.add(when(shown, parts.length == 1 ? parts[0] : Widgets.line(parts)), "w 40:80:, wrap");
        return label;
    }

    void addWide(Predicate<Settings> shown, JComponent part) {
        panel.add(when(shown, part), "span, growx, w 40:80:");
    }

    void addHeading(String key, Predicate<Settings> shown) {
        panel.add(when(shown, Widgets.heading(key)), "span, gaptop 6, wmin 40");
    }

    JTextField text(Function<Settings, String> get, BiConsumer<Settings, String> set) {
        JTextField field = new JTextField();
        tie(field, get, set);
        return field;
    }

    private void tie(JTextField field, Function<Settings, String> get, BiConsumer<Settings, String> set) {
        Widgets.onEdit(field, () -> edit(form -> set.accept(form, field.getText())));
        onLoad(form -> {
            if (!field.getText().equals(get.apply(form))) {
                field.setText(get.apply(form));
            }
        });
    }

    JCheckBox check(String key, Predicate<Settings> get, BiConsumer<Settings, Boolean> set) {
        JCheckBox box = Widgets.checkBox(key);
        box.addActionListener(event -> rework(form -> set.accept(form, box.isSelected())));
        onLoad(form -> box.setSelected(get.test(form)));
        return box;
    }

    <E extends Enum<E>> JComboBox<E> choice(
            E[] values, Function<Object, String> words, Function<Settings, E> get, BiConsumer<Settings, E> set) {
        JComboBox<E> box = Widgets.choice(values, words);
        box.addItemListener(event -> {
            if (event.getStateChange() == ItemEvent.SELECTED) {
                rework(form -> set.accept(form, Widgets.selected(box)));
            }
        });
        onLoad(form -> box.setSelectedItem(get.apply(form)));
        return box;
    }

    /** One of some columns, or none. */
    JComboBox<String> column(
            Function<Settings, Stream<String>> offered,
            Function<Settings, String> get,
            BiConsumer<Settings, String> set) {
        JComboBox<String> box = Widgets.textChoice();
        box.addItemListener(event -> edit(form -> set.accept(form, Widgets.selected(box))));
        onLoad(form -> Widgets.offer(box, offered.apply(form), get.apply(form)));
        return box;
    }

    /** A column, or one number for all. */
    JComboBox<String> amount(Predicate<Settings> ofNodes, Function<Settings, Settings.Value> value) {
        JComboBox<String> box = Widgets.textChoice();
        box.setEditable(true);
        onLoad(form -> {
            box.setModel(new DefaultComboBoxModel<>(
                    catalogue.amounts(ofNodes.test(form)).toArray(String[]::new)));
            box.setSelectedItem(value.apply(form).text);
            // A name that is too long for the field shows its start.
            ((JTextField) box.getEditor().getEditorComponent()).setCaretPosition(0);
        });
        tie(
                (JTextField) box.getEditor().getEditorComponent(),
                form -> value.apply(form).text,
                (form, text) -> value.apply(form).text = text.trim());
        return box;
    }

    /** FROM:TO:STEP, as three fields. */
    void addRange(
            String key, Predicate<Settings> shown, Function<Settings, String> get, BiConsumer<Settings, String> set) {
        Function<Settings, String[]> parts = form -> Arrays.copyOf((get.apply(form) + "::").split(":", -1), 3);
        JTextField[] fields = IntStream.range(0, 3)
                .mapToObj(i -> text(form -> parts.apply(form)[i], (form, text) -> {
                    String[] range = parts.apply(form);
                    range[i] = text;
                    set.accept(form, String.join(":", range));
                }))
                .toArray(JTextField[]::new);
        add(
                key,
                shown,
                fields[0],
                Widgets.label("budgets.to", fields[1]),
                fields[1],
                Widgets.label("budgets.step", fields[2]),
                fields[2]);
    }
}
