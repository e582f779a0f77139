package org.gephi.plugins.interdiction.plugin.panel;

import javax.swing.JButton;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.game.Sample;
import org.gephi.plugins.interdiction.graph.registry.Registry;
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
        for (GameType game : Registry.GAMES) {
            for (Sample sample : game.samples()) {
                JButton button =
                        Widgets.described(new JButton(sample.label), "sample." + sample.file, sample.description);
                button.addActionListener(event -> Background.runLong(() -> Samples.open(game, sample)));
                add(button, "wmin 60");
            }
        }
        Widgets.compact(this);
    }
}
