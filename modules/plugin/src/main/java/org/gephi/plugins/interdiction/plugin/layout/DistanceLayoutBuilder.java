package org.gephi.plugins.interdiction.plugin.layout;

import javax.swing.Icon;
import javax.swing.JPanel;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutUI;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;

/** Offers the layout in the Layout panel. */
@ServiceProvider(service = LayoutBuilder.class)
public final class DistanceLayoutBuilder implements LayoutBuilder, LayoutUI {
    private static final int UNRANKED = -1;

    @Override
    public String getName() {
        return Texts.get("layout");
    }

    @Override
    public LayoutUI getUI() {
        return this;
    }

    @Override
    public Layout buildLayout() {
        return new DistanceLayout(this);
    }

    @Override
    public String getDescription() {
        return Texts.get("layout.tip");
    }

    @Override
    public @Nullable Icon getIcon() {
        return null;
    }

    @Override
    public @Nullable JPanel getSimplePanel(Layout layout) {
        return null;
    }

    @Override
    public int getQualityRank() {
        return UNRANKED;
    }

    @Override
    public int getSpeedRank() {
        return UNRANKED;
    }
}
