package org.gephi.plugins.interdiction.plugin.panel;

import java.util.List;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.live.Session;

/** What the check of the network found, each with a button if a setting mends it. */
final class FindingsView extends JPanel {
    private final Session session;
    private List<Finding> shown = List.of();

    FindingsView(Session session) {
        super(new MigLayout("insets 0, fillx, wrap 1, gapy 2", "[grow, fill]"));
        this.session = session;
        setVisible(false);
    }

    void show(List<Finding> findings) {
        if (findings.equals(shown)) {
            return;
        }
        shown = findings;
        removeAll();
        for (Finding finding : findings) {
            JTextArea text = Widgets.prose(finding.text);
            text.setForeground(Widgets.textColor(true));
            add(text, "wmin 40");
            finding.fix.ifPresent(fix -> {
                JButton apply = Widgets.smallButton("panel.mend", event -> session.change(fix::applyTo));
                apply.setText(fix.action);
                add(apply, "wmin 40, growx 0, gapbottom 4");
            });
        }
        Widgets.compact(this);
        setVisible(!findings.isEmpty());
        revalidate();
    }
}
