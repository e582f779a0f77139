package org.gephi.plugins.interdiction.plugin.tool;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.host.GephiVersion;
import org.gephi.plugins.interdiction.host.Shield;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.tools.spi.NodeClickEventListener;
import org.gephi.tools.spi.Tool;
import org.gephi.tools.spi.ToolEventListener;
import org.gephi.tools.spi.ToolSelectionType;
import org.gephi.tools.spi.ToolUI;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;

/** Registers the tool, and brings its clicks, which come on another thread, to the session. */
@ServiceProvider(service = Tool.class)
public final class InterdictionTool implements Tool, ToolUI {
    private final ClickSession session = new ClickSession(text -> onBar(shown -> shown.showStatus(text)));
    private @Nullable ToolBar bar;

    private void onBar(Consumer<ToolBar> action) {
        SwingUtilities.invokeLater(
                () -> Shield.run(() -> Optional.ofNullable(bar).ifPresent(action)));
    }

    @Override
    public void select() {}

    @Override
    public void unselect() {
        session.stop();
    }

    @Override
    public ToolEventListener[] getListeners() {
        return new ToolEventListener[] {
            GephiVersion.listener(NodeClickEventListener.class, nodes -> clicked((Node[]) nodes))
        };
    }

    private void clicked(Node[] nodes) {
        if (nodes.length > 0) {
            onBar(shown ->
                    Workspaces.current().ifPresent(workspace -> session.click(workspace, nodes[0], shown.budget())));
        }
    }

    @Override
    public ToolUI getUI() {
        return this;
    }

    @Override
    public ToolSelectionType getSelectionType() {
        return ToolSelectionType.SELECTION;
    }

    @Override
    public JPanel getPropertiesBar(Tool tool) {
        bar = new ToolBar(session);
        return bar;
    }

    /** A barred edge. */
    @Override
    public Icon getIcon() {
        BufferedImage image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Role.PATH.color());
        graphics.setStroke(new BasicStroke(2));
        graphics.drawLine(2, 13, 13, 2);
        graphics.fillOval(0, 10, 6, 6);
        graphics.fillOval(10, 0, 6, 6);
        graphics.setColor(Role.INTERDICTED.color());
        graphics.setStroke(new BasicStroke(3));
        graphics.drawLine(4, 4, 11, 11);
        graphics.dispose();
        return new ImageIcon(image);
    }

    @Override
    public String getName() {
        return Texts.get("name");
    }

    @Override
    public String getDescription() {
        return Texts.get("tool.tip");
    }

    @Override
    public int getPosition() {
        return 145;
    }
}
