package org.gephi.plugins.interdiction.plugin.form;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.jspecify.annotations.Nullable;

/** A text field that offers matching nodes as the user types. */
final class NodePicker extends JTextField {
    private static final int MAX_MATCHES = 50;

    private final NodeIndex index;
    private final Consumer<String> onPick;
    private final JList<NodeIndex.Entry> matches = new JList<>();
    private final JPopupMenu popup = new JPopupMenu();
    private NodeIndex.@Nullable Entry picked;
    private String told = "";
    private boolean setting;

    /** Tells of a node when it is picked, and of a typed name when the user is done with it. */
    NodePicker(NodeIndex index, Consumer<String> onPick) {
        this.onPick = onPick;
        this.index = index;
        putClientProperty("JTextField.placeholderText", Texts.get("picker.hint"));
        matches.setCellRenderer(Widgets.plainRenderer(String::valueOf));
        addActionListener(event -> tell());
        matches.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        matches.setFocusable(false);
        matches.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                accept();
            }
        });
        popup.setFocusable(false);
        popup.add(new JScrollPane(matches));
        Widgets.onEdit(this, this::typed);
        addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                navigate(event);
            }
        });
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                selectAll();
            }

            @Override
            public void focusLost(FocusEvent event) {
                // Tab takes the highlighted match.
                if (popup.isVisible() && event.getCause() == FocusEvent.Cause.TRAVERSAL_FORWARD) {
                    accept();
                }
                popup.setVisible(false);
                tell();
            }
        });
    }

    /** The picked node's id, or what was typed. */
    String value() {
        return picked == null ? getText().trim() : picked.id;
    }

    /** Shows the node of an id, or failing that the name that it was known by. */
    void show(String id) {
        setting = true;
        picked = index.get(id);
        told = id;
        setText(picked.shown);
        setCaretPosition(0);
        setting = false;
        popup.setVisible(false);
    }

    private void tell() {
        if (!value().equals(told)) {
            told = value();
            onPick.accept(told);
        }
    }

    JList<NodeIndex.Entry> matches() {
        return matches;
    }

    private void typed() {
        if (!setting) {
            picked = null;
            SwingUtilities.invokeLater(this::suggest);
        }
    }

    private void suggest() {
        List<NodeIndex.Entry> found =
                picked != null || getText().isBlank() ? List.of() : index.search(getText(), MAX_MATCHES);
        matches.setListData(found.toArray(new NodeIndex.Entry[0]));
        matches.setSelectedIndex(0);
        matches.setVisibleRowCount(Math.min(8, found.size()));
        popup.setVisible(false);
        if (!found.isEmpty() && isFocusOwner()) {
            popup.setPopupSize(
                    Math.max(getWidth(), Math.min(2 * getWidth(), matches.getPreferredSize().width + 24)),
                    matches.getPreferredScrollableViewportSize().height + 8);
            popup.show(this, 0, getHeight());
        }
    }

    private void navigate(KeyEvent event) {
        int key = event.getKeyCode();
        if (!popup.isVisible()) {
            return;
        } else if (key == KeyEvent.VK_ENTER) {
            accept();
        } else if (key == KeyEvent.VK_ESCAPE) {
            popup.setVisible(false);
        } else if (key == KeyEvent.VK_DOWN || key == KeyEvent.VK_UP) {
            matches.setSelectedIndex(Math.floorMod(
                    matches.getSelectedIndex() + (key == KeyEvent.VK_DOWN ? 1 : -1),
                    matches.getModel().getSize()));
            matches.ensureIndexIsVisible(matches.getSelectedIndex());
        } else {
            return;
        }
        event.consume();
    }

    /** Takes the highlighted match. */
    void accept() {
        if (matches.getSelectedValue() != null) {
            show(matches.getSelectedValue().id);
            onPick.accept(told);
        }
    }
}
