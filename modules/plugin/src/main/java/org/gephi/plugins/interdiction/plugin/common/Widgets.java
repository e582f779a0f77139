package org.gephi.plugins.interdiction.plugin.common;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.ActionListener;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.Scrollable;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Small builders that keep the forms readable. */
public final class Widgets {
    private static final float SMALLEST_FONT = 11;

    private Widgets() {}

    /** With the key's tooltip, which is under the same key with ".tip". */
    public static <C extends JComponent> C tipped(C component, String key) {
        return described(component, key, Texts.get(key + ".tip"));
    }

    public static <C extends JComponent> C described(C component, String name, String tip) {
        component.setToolTipText(tip);
        component.setName(name);
        component.getAccessibleContext().setAccessibleDescription(tip);
        return component;
    }

    public static JCheckBox checkBox(String key) {
        return tipped(new JCheckBox(Texts.get(key)), key);
    }

    public static JButton button(String key, ActionListener action) {
        JButton button = tipped(new JButton(Texts.get(key)), key);
        button.addActionListener(action);
        return button;
    }

    public static JLabel label(String text, JComponent field) {
        JLabel label = new JLabel(text);
        label.setLabelFor(field);

        label.setToolTipText(field.getToolTipText());
        return label;
    }

    /** Parts side by side, of which the fields share the room. */
    public static JPanel line(JComponent... parts) {
        JPanel panel = new JPanel(new MigLayout("insets 0, gap 3, hidemode 3"));
        Arrays.stream(parts)
                .forEach(part -> panel.add(
                        part, part instanceof JTextField || part instanceof JComboBox ? "w 30:40:, growx, pushx" : ""));
        return panel;
    }

    /** With what an empty field means. */
    public static JTextField hinted(JTextField field, String hint) {
        field.putClientProperty("JTextField.placeholderText", hint);
        return field;
    }

    public static JLabel heading(String text) {
        JLabel label = new JLabel(text);
        label.setFont(label.getFont().deriveFont(Font.BOLD));
        return label;
    }

    /** Wrapped text that is never taken for HTML. */
    public static JTextArea prose(String text) {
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

    /** The same for text that changes, and must not scroll its panel to itself when it does. */
    public static JTextArea steadyProse(String name) {
        JTextArea area = prose("");
        area.setName(name);
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        return area;
    }

    public static JMenuItem menuItem(String key, ActionListener action) {
        JMenuItem item = new JMenuItem(Texts.get(key));
        item.setName(key);
        item.addActionListener(action);
        return item;
    }

    /** A button that opens a menu above itself. */
    public static JButton menuButton(String key, JPopupMenu menu) {
        JButton button = smallButton(key, event -> {
            Component source = (Component) event.getSource();
            menu.show(source, 0, -menu.getPreferredSize().height);
        });
        button.setComponentPopupMenu(menu);
        return button;
    }

    /** Shows the user's text as it is. Swing would render text that starts with an html tag. */
    public static DefaultListCellRenderer plainRenderer(Function<Object, String> text) {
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

    public static JComboBox<String> choice(Function<Object, String> text) {
        JComboBox<String> box = new JComboBox<>();
        box.setRenderer(plainRenderer(text));
        return box;
    }

    public static <E> E selected(JComboBox<E> box) {
        return box.getItemAt(Math.max(0, box.getSelectedIndex()));
    }

    /** Offers some names. The chosen one stays even if it is not among them, for the check to explain. */
    public static void offer(JComboBox<String> box, Stream<String> names, String chosen) {
        box.setModel(new DefaultComboBoxModel<>(
                Stream.concat(names, Stream.of(chosen)).distinct().toArray(String[]::new)));
        box.setSelectedItem(chosen);
    }

    public static void onEdit(JTextComponent field, Runnable action) {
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

    /** A button that fits many to a narrow row. */
    public static JButton smallButton(String key, ActionListener action) {
        return smallButton(Texts.get(key), key, Texts.get(key + ".tip"), action);
    }

    public static JButton smallButton(String text, String name, String tip, ActionListener action) {
        JButton button = described(new JButton(text), name, tip);
        button.addActionListener(action);
        button.setMargin(new Insets(2, 3, 2, 3));
        button.putClientProperty("JComponent.minimumWidth", 0);
        return button;
    }

    public static Color textColor(boolean isError) {
        return isError
                ? Objects.requireNonNullElse(UIManager.getColor("nb.errorForeground"), Color.RED)
                : UIManager.getColor("Label.foreground");
    }

    /** Scrolls up and down only, so that text wraps. */
    public static JScrollPane scrolling(JComponent content) {
        JScrollPane scroll = new JScrollPane(new FullWidth(content));
        scroll.setBorder(BorderFactory.createEmptyBorder());
        return scroll;
    }

    private static final class FullWidth extends JPanel implements Scrollable {
        FullWidth(JComponent content) {
            super(new BorderLayout());
            add(content);
        }

        @Override
        public Dimension getPreferredScrollableViewportSize() {
            return getPreferredSize();
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
            return 16;
        }

        @Override
        public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
            return visible.height;
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }

        @Override
        public boolean getScrollableTracksViewportHeight() {
            return getParent().getHeight() > getPreferredSize().height;
        }
    }

    /** Makes a component's text, and that of all in it, a little smaller: the docked column is narrow. */
    public static <C extends Component> C compact(C part) {
        if (part instanceof Container) {
            Arrays.stream(((Container) part).getComponents()).forEach(Widgets::compact);
        }
        Font usual = UIManager.getFont("Label.font");
        part.setFont(usual.deriveFont(
                part.isFontSet() ? part.getFont().getStyle() : Font.PLAIN,
                Math.max(Math.min(SMALLEST_FONT, usual.getSize2D()), Math.round(0.85f * usual.getSize2D()))));
        return part;
    }
}
