package org.gephi.plugins.interdiction.plugin.tool;

import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Container;
import java.awt.FlowLayout;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.host.ExceptionGuard;
import org.gephi.plugins.interdiction.host.GephiVersion;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.common.DockedWindow;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.tools.spi.NodeClickEventListener;
import org.gephi.tools.spi.Tool;
import org.gephi.tools.spi.ToolEventListener;
import org.gephi.tools.spi.ToolSelectionType;
import org.gephi.tools.spi.ToolUI;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.WindowManager;

/** Registers the tool, and brings its clicks, which come on another thread, to the workspace's question. */
@ServiceProvider(service = Tool.class)
public final class InterdictionTool implements Tool, ToolUI {
    private final Clicks clicks = new Clicks(this::prompt);
    private @Nullable JLabel prompt;

    private void prompt(String text) {
        Optional.ofNullable(prompt).ifPresent(label -> label.setText(text));
    }

    /** Presses the tool's own button: Gephi's controller would leave the toolbar showing another tool. */
    public static void choose() {
        buttonIn(WindowManager.getDefault().getMainWindow())
                .filter(button -> !button.isSelected())
                .findAny()
                .ifPresent(AbstractButton::doClick);
    }

    private static Stream<JToggleButton> buttonIn(Component part) {
        if (part instanceof JToggleButton) {
            return Stream.of((JToggleButton) part)
                    .filter(button -> String.valueOf(button.getToolTipText()).endsWith(Texts.get("tool.tip")));
        }
        return part instanceof Container
                ? Arrays.stream(((Container) part).getComponents()).flatMap(InterdictionTool::buttonIn)
                : Stream.empty();
    }

    @Override
    public void select() {
        DockedWindow.QUESTION.show();
    }

    @Override
    public void unselect() {}

    @Override
    public ToolEventListener[] getListeners() {
        return new ToolEventListener[] {
            GephiVersion.listener(NodeClickEventListener.class, nodes -> clicked((Node[]) nodes))
        };
    }

    private void clicked(Node[] nodes) {
        if (nodes.length > 0) {
            SwingUtilities.invokeLater(() -> ExceptionGuard.run(
                    () -> Workspaces.current().ifPresent(workspace -> clicks.click(workspace, nodes[0]))));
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
        JPanel bar = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 2));
        bar.setOpaque(false);
        prompt = new JLabel();
        bar.add(prompt);
        clicks.reset();
        return bar;
    }

    @Override
    public Icon getIcon() {
        return new ImageIcon(image());
    }

    /** A barred edge. */
    public static BufferedImage image() {
        BufferedImage image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Style.USED.color());
        graphics.setStroke(new BasicStroke(2));
        graphics.drawLine(2, 13, 13, 2);
        graphics.fillOval(0, 10, 6, 6);
        graphics.fillOval(10, 0, 6, 6);
        graphics.setColor(Style.INTERDICTED.color());
        graphics.setStroke(new BasicStroke(3));
        graphics.drawLine(4, 4, 11, 11);
        graphics.dispose();
        return image;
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
