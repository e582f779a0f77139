package org.gephi.plugins.interdiction.plugin.panel;

import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.plugin.common.Background;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.open.OpenExactly;

/** What the panel shows while no graph is open. */
final class Welcome extends JPanel {
    Welcome() {
        super(new MigLayout("insets 8, fillx, wrap 1", "[grow, fill]"));
        add(Widgets.prose(Texts.get("welcome")), "wmin 60, gapbottom 6");
        add(Widgets.button("open", new OpenExactly()), "wmin 60, gapbottom 10");
        add(Widgets.prose(Texts.get("welcome.samples")), "wmin 60");
        for (Sample sample : Sample.values()) {
            add(Widgets.button("sample." + sample, event -> Background.runLong(sample::open)), "wmin 60");
        }
        Widgets.compact(this);
    }
}
