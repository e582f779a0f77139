package org.gephi.plugins.interdiction.plugin.panel;

import javax.swing.JButton;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.manual.Manual;
import org.gephi.plugins.interdiction.plugin.open.OpenExactly;

/** What the panel shows while no graph is open. */
final class Welcome extends JPanel {
    Welcome() {
        super(new MigLayout("insets 8, fillx, wrap 1", "[grow, fill]"));
        add(Widgets.prose(Texts.get("welcome")), "wmin 60, gapbottom 6");
        add(Widgets.button("open", new OpenExactly()), "wmin 60, gapbottom 10");
        add(Widgets.prose(Texts.get("welcome.samples")), "wmin 60");
        Samples.buttons(JButton::new).forEach(button -> add(button, "wmin 60"));
        add(Widgets.button("manual", new Manual()), "wmin 60, gaptop 10");
        Widgets.compact(this);
    }
}
