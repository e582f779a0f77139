package org.gephi.plugins.interdiction.files.output;

import org.gephi.plugins.interdiction.files.common.Labels;

import java.awt.Color;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.exporter.preview.PDFExporter;
import org.gephi.io.exporter.preview.SVGExporter;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.types.DependantColor;
import org.gephi.preview.types.DependantOriginalColor;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** The graph through Gephi's Preview, set up as for a paper. */
public final class Pictures {
    private static final int MAX_LABELS = 150;
    private static final int PNG_SIZE = 1800;

    private final Workspace workspace;
    private byte @Nullable [] png;

    /** Changes positions, labels and Preview's settings, so it comes after every file that must keep them. */
    public Pictures(Workspace workspace, Predicate<Node> stressed) {
        this.workspace = workspace;
        GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
        Node[] nodes = model.getGraphVisible().getNodes().toArray();
        double width = Positions.spread(nodes);
        for (Node node : nodes) {
            node.setLabel(Labels.usual(model).of(node).replaceAll("\\p{Cc}", " "));
            node.getTextProperties().setVisible(stressed.test(node) || nodes.length <= MAX_LABELS);
            node.getTextProperties().setSize(stressed.test(node) ? 1.6f : 1);
        }
        PreviewProperties properties = controller().getModel(workspace).getProperties();
        properties.putValue(PreviewProperty.EDGE_CURVED, false);
        properties.putValue(
                PreviewProperty.EDGE_THICKNESS, (float) (width / (nodes.length <= MAX_LABELS ? 600 : 1200)));
        properties.putValue(PreviewProperty.EDGE_RESCALE_WEIGHT, true);
        properties.putValue(PreviewProperty.EDGE_RESCALE_WEIGHT_MIN, 1f);
        properties.putValue(PreviewProperty.EDGE_RESCALE_WEIGHT_MAX, 1f);
        properties.putValue(PreviewProperty.NODE_BORDER_WIDTH, 0f);
        properties.putValue(PreviewProperty.SHOW_NODE_LABELS, true);
        properties.putValue(PreviewProperty.NODE_LABEL_PROPORTIONAL_SIZE, false);
        properties.putValue(PreviewProperty.NODE_LABEL_FONT, new Font("Arial", Font.PLAIN, (int)
                Math.max(1, width / (nodes.length <= 30 ? 45 : 100))));
        properties.putValue(PreviewProperty.NODE_LABEL_COLOR, new DependantOriginalColor(Color.BLACK));
        properties.putValue(PreviewProperty.NODE_LABEL_OUTLINE_COLOR, new DependantColor(Color.WHITE));
        properties.putValue(PreviewProperty.NODE_LABEL_OUTLINE_SIZE, 2f);
        properties.putValue(PreviewProperty.NODE_LABEL_OUTLINE_OPACITY, 75f);
    }

    public String svg() {
        SVGExporter exporter = new SVGExporter();
        StringWriter out = new StringWriter();
        exporter.setWorkspace(workspace);
        exporter.setWriter(out);
        exporter.execute();
        return out.toString();
    }

    public byte[] pdf() {
        PDFExporter exporter = new PDFExporter();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        controller().refreshPreview(workspace);
        CanvasSize canvas = controller().getModel(workspace).getGraphicsCanvasSize();
        exporter.setLandscape(canvas.getWidth() > canvas.getHeight());
        exporter.setWorkspace(workspace);
        exporter.setOutputStream(out);
        exporter.execute();
        return out.toByteArray();
    }

    public byte[] png() throws IOException {
        if (png == null) {
            png = render();
        }
        return png.clone();
    }

    private byte[] render() throws IOException {
        controller().refreshPreview(workspace);
        ImageTarget target = new ImageTarget(controller().getModel(workspace).getGraphicsCanvasSize(), PNG_SIZE);
        controller().render(target, workspace);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(target.getImage(), "png", out);
        return out.toByteArray();
    }

    private static PreviewController controller() {
        return Lookup.getDefault().lookup(PreviewController.class);
    }
}
