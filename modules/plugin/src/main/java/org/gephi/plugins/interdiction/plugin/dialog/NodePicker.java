package org.gephi.plugins.interdiction.plugin.dialog;

import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.graph.api.GraphController;
import org.openide.util.Lookup;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.jspecify.annotations.Nullable;

/** A text field that offers matching nodes as the user types. */
final class NodePicker extends JTextField {
    private static final int MAX_MATCHES = 50;

    private final CompletableFuture<NodeIndex> index;
    private final JList<Node> matches = new JList<>();
    private final JPopupMenu popup = new JPopupMenu();
    private @Nullable Node picked;
    private boolean setting;

    NodePicker(CompletableFuture<NodeIndex> index) {
        this.index = index;
        putClientProperty("JTextField.placeholderText", Texts.get("picker.hint"));
        matches.setCellRenderer(Widgets.plainRenderer(node -> Labels.usual(Lookup.getDefault().lookup(GraphController.class).getGraphModel()).withId((Node) node)));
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
            public void focusLost(FocusEvent event) {
                // Tab takes the highlighted match.
                if (popup.isVisible() && event.getCause() == FocusEvent.Cause.TRAVERSAL_FORWARD) {
                    accept();
                }
                popup.setVisible(false);
            }
        });
    }

    /** The picked node's id, or what was typed. */
    String value() {
        return picked == null ? getText().trim() : String.valueOf(picked.getId());
    }

    /** Shows a node, or failing that the name that it was known by. */
    void show(@Nullable Node node, String name) {
        setting = true;
        picked = node;
        setText(node == null ? name : Labels.usual(Lookup.getDefault().lookup(GraphController.class).getGraphModel()).withId(node));
        setting = false;
        popup.setVisible(false);
    }

    JList<Node> matches() {
        return matches;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Without suggestions, typing a name still works.
    private void typed() {
        if (!setting) {
            picked = null;
            index.thenAcceptAsync(this::suggest, SwingUtilities::invokeLater);
        }
    }

    private void suggest(NodeIndex ready) {
        List<Node> found = picked != null || getText().isBlank() ? List.of() : ready.search(getText(), MAX_MATCHES);
        matches.setListData(found.toArray(new Node[0]));
        matches.setSelectedIndex(0);
        matches.setVisibleRowCount(Math.min(8, found.size()));
        popup.setVisible(false);
        if (!found.isEmpty() && isFocusOwner()) {
            popup.setPopupSize(getWidth(), matches.getPreferredScrollableViewportSize().height + 8);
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
            show(matches.getSelectedValue(), "");
        }
    }
}
