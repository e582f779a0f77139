package org.gephi.plugins.interdiction.plugin.open;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;

/** What a file may not say of itself. All of it can be left alone. */
final class ReadingForm extends JPanel {
    private final JCheckBox undirected = Widgets.checkBox("open.undirected");
    private final JTextField nodes = new JTextField();
    private final JTextField source = new JTextField();
    private final JTextField target = new JTextField();
    private final JTextField id = new JTextField();
    private final JTextField relation = new JTextField();
    private final JTextField encoding = new JTextField();
    private final JComboBox<Mark> mark = Widgets.choice(Mark.values(), value -> Texts.get("open.mark." + value));

    private enum Mark {
        FOUND,
        POINT,
        COMMA
    }

    ReadingForm() {
        super(new MigLayout("insets 0 8 0 0, fillx, wrap 2", "[][grow, fill]"));
        add(undirected, "span");
        addRow("open.encoding", Widgets.hinted(encoding, "open.encoding"));
        addRow("open.relation", relation);
        add(Widgets.heading("open.tables"), "span, gaptop 6");
        addRow("open.source", Widgets.hinted(source, "open.source"));
        addRow("open.target", Widgets.hinted(target, "open.target"));
        addRow("open.id", Widgets.hinted(id, "open.id"));
        addRow("open.mark", mark);
        add(Widgets.label("open.nodes", nodes));
        add(nodes, "split 2, w 60:90:");
        add(Widgets.smallButton("open.browse", event -> chooseNodes()), "growx 0");
    }

    private void addRow(String key, JComponent field) {
        add(Widgets.label(key, field));
        add(field, "w 90:140:");
    }

    private void chooseNodes() {
        JFileChooser around = (JFileChooser) SwingUtilities.getAncestorOfClass(JFileChooser.class, this);
        JFileChooser chooser = new JFileChooser(around == null ? null : around.getCurrentDirectory());
        if (chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION) {
            nodes.setText(chooser.getSelectedFile().getPath());
        }
    }

    ReadOptions options() {
        ReadOptions options = ResultColumn.readOptions();
        options.undirected = undirected.isSelected();
        options.sourceColumn = source.getText();
        options.targetColumn = target.getText();
        options.idColumn = id.getText();
        options.relation = relation.getText();
        options.decimalMark = Widgets.selected(mark) == Mark.FOUND
                ? null
                : NumberStyle.valueOf(Widgets.selected(mark).name());
        try {
            options.nodes = nodes.getText().isBlank() ? null : Path.of(nodes.getText());
            options.encoding = encoding.getText().isBlank()
                    ? null
                    : Charset.forName(encoding.getText().trim());
        } catch (InvalidPathException e) {
            throw new InputException(Texts.get("open.nodes.bad", nodes.getText()), "--nodes");
        } catch (IllegalArgumentException e) {
            throw new InputException(Texts.get("open.encoding.bad", encoding.getText()), "--encoding");
        }
        return options;
    }
}
