package org.gephi.plugins.interdiction.plugin.dialog;

import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.awt.event.ActionListener;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.jspecify.annotations.Nullable;

/** Small builders that keep the tabs readable. */
final class Widgets {
    private Widgets() {}

    static MigLayout form() {
        return new MigLayout("insets 12, fillx, hidemode 3, gapy 6", "[][grow, fill]");
    }

    /** With the key's tooltip, which is under the same key with ".tip". */
    static <C extends JComponent> C tipped(C component, String key) {
        component.setToolTipText(Texts.get(key + ".tip"));
        component.setName(key);
        return component;
    }

    static JCheckBox checkBox(String key) {
        return tipped(new JCheckBox(Texts.get(key)), key);
    }

    static JButton button(String key, ActionListener action) {
        JButton button = tipped(new JButton(Texts.get(key)), key);
        button.addActionListener(action);
        return button;
    }

    static JLabel label(String key, JComponent field) {
        JLabel label = new JLabel(Texts.get(key));
        label.setLabelFor(tipped(field, key));
        return label;
    }

    /** Returns the row's label. */
    static JLabel addRow(JPanel panel, String key, JComponent field) {
        JLabel label = label(key, field);
        panel.add(label);
        panel.add(field, "wmin 60, wrap");
        return label;
    }

    /** Parts side by side, of which the text fields share the room. */
    static JPanel line(JComponent... parts) {
        JPanel panel = new JPanel(new MigLayout("insets 0"));
        Arrays.stream(parts).forEach(part -> panel.add(part, part instanceof JTextField ? "w 50, growx, pushx" : ""));
        return panel;
    }

    /** With what an empty field means, which is under the key with ".hint". */
    static JTextField hinted(JTextField field, String key) {
        field.putClientProperty("JTextField.placeholderText", Texts.get(key + ".hint"));
        return field;
    }

    static JLabel heading(String key) {
        JLabel label = new JLabel(Texts.get(key));
        label.setFont(label.getFont().deriveFont(Font.BOLD));
        return label;
    }

    /** Wrapped text that is never taken for HTML. */
    static JTextArea prose(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setFont(UIManager.getFont("Label.font"));
        area.setForeground(UIManager.getColor("Label.foreground"));
        area.setBackground(UIManager.getColor("Panel.background"));
        area.setBorder(null);
        return area;
    }

    /** Shows the user's text as it is. Swing would render text that starts with an html tag. */
    static DefaultListCellRenderer plainRenderer(Function<Object, String> text) {
        DefaultListCellRenderer renderer = new DefaultListCellRenderer() {
            @Override
            public Component getListCellRendererComponent(
                    JList<?> list, @Nullable Object value, int index, boolean selected, boolean focused) {
                String shown = value == null ? "" : text.apply(value);
                return super.getListCellRendererComponent(
                        list, shown.isEmpty() ? " " : shown, index, selected, focused);
            }
        };
        renderer.putClientProperty("html.disable", true);
        return renderer;
    }

    static <E extends Enum<E>> JComboBox<E> choice(E[] values, Function<Object, String> text) {
        JComboBox<E> box = new JComboBox<>(values);
        box.setRenderer(plainRenderer(text));
        return box;
    }

    static JComboBox<String> textChoice() {
        JComboBox<String> box = new JComboBox<>();
        box.setRenderer(plainRenderer(String::valueOf));
        return box;
    }

    static <E> E selected(JComboBox<E> box) {
        return box.getItemAt(Math.max(0, box.getSelectedIndex()));
    }

    /** Offers "none" and some names. The chosen one stays even if it is not among them, for the check to explain. */
    static void offer(JComboBox<String> box, Stream<String> names, String chosen) {
        box.setModel(new DefaultComboBoxModel<>(Stream.concat(Stream.concat(Stream.of(""), names), Stream.of(chosen))
                .distinct()
                .toArray(String[]::new)));
        box.setSelectedItem(chosen);
    }

    static void onEdit(JTextComponent field, Runnable action) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                action.run();
            }
        });
    }

    /** Listens to every control inside a component. */
    static void onAnyChange(Component component, Runnable action) {
        if (component instanceof JTextField) {
            onEdit((JTextField) component, action);
        } else if (component instanceof AbstractButton) {
            ((AbstractButton) component).addActionListener(event -> action.run());
        } else if (component instanceof JComboBox) {
            ((JComboBox<?>) component).addItemListener(event -> action.run());
            onAnyChange(((JComboBox<?>) component).getEditor().getEditorComponent(), action);
        } else if (component instanceof Container) {
            Arrays.stream(((Container) component).getComponents()).forEach(child -> onAnyChange(child, action));
        }
    }
}
