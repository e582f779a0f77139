package org.gephi.plugins.interdiction.graph.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import org.gephi.io.exporter.preview.SVGExporter;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.junit.jupiter.api.Test;

class MarkRendererTest {
    @Test
    void previewDrawsTheMarksInTheirColours() {
        TestGraph test = TestGraph.diamond();
        test.graph.getNodes().forEach(node -> node.setPosition(node.getStoreId() * 50, node.getStoreId() % 2 * 80));
        test.solveAndShow(TestGraph.settings(1));
        SVGExporter exporter = new SVGExporter();
        StringWriter out = new StringWriter();
        exporter.setWorkspace(test.workspace);
        exporter.setWriter(out);
        exporter.execute();
        assertThat(out.toString()).contains("<polyline", "#d55e00", "#0072b2");
    }
}
