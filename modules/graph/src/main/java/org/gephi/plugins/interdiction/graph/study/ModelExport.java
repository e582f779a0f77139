package org.gephi.plugins.interdiction.graph.study;

import java.util.ArrayList;
import java.util.List;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.files.output.ModelFile;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** Names a programme's variables after their nodes and edges, and maps each x back to its site in a comment. */
final class ModelExport {
    private static final int LONGEST_NAME_PART = 20;

    private ModelExport() {}

    /** The number makes a name unique; the rest is as much of the ids as the formats allow. */
    static ModelFile of(Programme programme, GraphSites sites, List<String> introduction) {
        Snapshot snapshot = sites.snapshot;
        List<String> comments = new ArrayList<>(introduction);
        String[] names = new String[programme.model().variables().size()];
        for (int variable = 0; variable < names.length; variable++) {
            int subject = programme.subjectOf(variable);
            if (programme.model().variables().get(variable).binary) {
                int member = sites.members(subject).findFirst().orElseThrow();
                Element site = sites.cells.element(member);
                names[variable] = "x" + member + part(site);
                comments.add(names[variable] + " = " + (site instanceof Node ? "node " : "edge ") + site.getId() + ": "
                        + snapshot.reader.labels.of(site));
            } else {
                names[variable] = "y" + variable
                        + (subject >= 0 && subject < snapshot.nodes().size() ? part(snapshot.node(subject)) : "");
            }
        }
        return new ModelFile(programme.model(), names, comments);
    }

    private static String part(Element element) {
        if (element instanceof Edge) {
            return part(((Edge) element).getSource()) + part(((Edge) element).getTarget());
        }
        String safe = String.valueOf(element.getId()).replaceAll("[^A-Za-z0-9]", "");
        return "_" + safe.substring(0, Math.min(LONGEST_NAME_PART, safe.length()));
    }
}
