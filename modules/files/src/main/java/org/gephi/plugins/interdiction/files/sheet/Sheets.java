package org.gephi.plugins.interdiction.files.sheet;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** A whole network as text. */
public final class Sheets implements Contents {
    public final Sheet nodes;
    public final Sheet edges;

    /** The graph's own, such as its coordinate system. */
    public final Map<String, Object> attributes = new LinkedHashMap<>();

    /** How the file's shape was understood, where that is not plain from its ending; in a few words. */
    public String shape = "";

    /** Whether its nodes are to stand where their coordinates say. */
    public boolean isMap;

    final ReadOptions options;

    public Sheets(Sheet nodes, Sheet edges, ReadOptions options) {
        this.nodes = nodes;
        this.edges = edges;
        this.options = options;
    }

    public Sheets(ReadOptions options) {
        this(new Sheet(), new Sheet(), options);
    }

    /** The same file, with other tables. */
    public Sheets with(Sheet otherNodes, Sheet otherEdges) {
        Sheets changed = new Sheets(otherNodes, otherEdges, options);
        changed.attributes.putAll(attributes);
        changed.shape = shape;
        return changed;
    }

    /** With only the edges whose column "relation" is wanted, if the options name a relation at all. */
    public Sheets withRelation(Predicate<String> wanted) {
        return edges.find("relation")
                .filter(field -> !options.relation.isBlank())
                .map(field -> with(nodes, edges.edgesWhere(row -> wanted.test(field.get(row)))))
                .orElse(this);
    }

    /** Keeps a number or a truth value as one. Several values of one name make a list. */
    public void putAttribute(String name, @Nullable Class<?> declared, String text) {
        Field field = new Field(name, declared, text);
        Object value = field.value(0, FieldTypes.of(field, Map.of()));
        if (value != null) {
            attributes.merge(name, value, (old, more) -> old + ", " + more);
        }
    }

    @Override
    public int edgeCount() {
        return edges.size();
    }

    @Override
    public void build(Consumer<Workspace> made, Progress progress, Consumer<String> warnings) {
        Workspace workspace =
                Lookup.getDefault().lookup(ProjectController.class).openNewWorkspace();
        made.accept(workspace);
        new GraphBuilder(this, workspace).build(progress, warnings);
    }
}
