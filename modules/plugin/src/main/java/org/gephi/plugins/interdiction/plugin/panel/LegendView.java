package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Graphics2D;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.image.BufferedImage;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.plugin.common.Widgets;

/** What the colours on the graph mean, in as many lines as that takes. */
final class LegendView extends JPanel {
    private static final int SWATCH = 10;

    private Map<Role, String> shown = Map.of();

    LegendView() {
        super(new FlowLayout(FlowLayout.LEADING, 0, 0));
        setName("panel.legend");
        setVisible(false);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                revalidate();
            }
        });
    }

    void show(Map<Role, String> legend) {
        if (!legend.equals(shown)) {
            shown = legend;
            removeAll();
            legend.forEach((role, meaning) -> {
                JLabel label = new JLabel(meaning, swatch(role.style), JLabel.LEADING);
                label.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, SWATCH));
                add(Widgets.compact(label));
            });
            setVisible(!legend.isEmpty());
            revalidate();
            repaint();
        }
    }

    /** A flow layout asks for the room of one line. */
    @Override
    public Dimension getPreferredSize() {
        int lines = 1;
        int used = 0;
        for (Component entry : getComponents()) {
            int width = entry.getPreferredSize().width;
            boolean wraps = used > 0 && used + width > getWidth();
            lines += wraps ? 1 : 0;
            used = (wraps ? 0 : used) + width;
        }
        return new Dimension(SWATCH, lines * super.getPreferredSize().height);
    }

    private static Icon swatch(Style role) {
        BufferedImage image = new BufferedImage(SWATCH, SWATCH, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(role.color());
        graphics.fillRect(0, 0, SWATCH, SWATCH);
        graphics.dispose();
        return new ImageIcon(image);
    }
}
