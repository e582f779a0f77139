package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.project.api.Workspace;

/** Offers to place a graph by its coordinates, for as long as it has no layout. */
final class MapOffer extends JPanel {
    private final Workspace workspace;
    private final GraphModel model;
    private double extent = Double.NaN;

    MapOffer(Workspace workspace) {
        super(new BorderLayout());
        this.workspace = workspace;
        model = new Results(workspace).model();
        add(Widgets.smallButton("panel.map", event -> Background.run(this::showMap)));
        setVisible(false);
        Background.run(this::look);
    }

    void refresh() {
        if (isVisible()) {
            Background.run(this::look);
        }
    }

    /** Only when the nodes have moved. */
    private void look() {
        double now = Extent.of(model.getGraph().getNodes().toArray());
        if (now != extent) {
            extent = now;
            boolean wanted = Placement.of(model).wantsMap();
            SwingUtilities.invokeLater(() -> setVisible(wanted));
        }
    }

    private void showMap() {
        new Results(workspace).showAsMap();
        look();
    }
}
