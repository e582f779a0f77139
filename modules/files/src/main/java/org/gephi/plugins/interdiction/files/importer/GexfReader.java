package org.gephi.plugins.interdiction.files.importer;

import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.plugin.file.ImporterGEXF;
import org.gephi.plugins.interdiction.files.common.DynamicDefaults;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.sheet.Contents;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.SafeXml;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle;

/** Gephi's GEXF importer, corrected by a scan of the file that also checks its XML. */
public final class GexfReader {
    private final GexfScan scan = new GexfScan();
    private final LosslessContainer container;

    private GexfReader(ReadOptions options) {
        container = new LosslessContainer(options);
    }

    public static Contents read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        return new GexfReader(options).read(file, options.undirected, warnings);
    }

    private Contents read(TextFile file, boolean undirected, Consumer<String> warnings) throws IOException {
        try (Reader reader = file.peek()) {
            SafeXml.walk(reader, file.name, false, scan::visit);
        }
        if (scan.assumedDirection && !undirected) {
            warnings.accept(file.name
                    + " does not say whether its edges are directed. They were read as directed,"
                    + " as Gephi does; see --undirected.");
        }
        // Gephi drops the values of an attribute that is not declared.
        scan.columns
                .all()
                .filter(column -> !column.isDeclared && !column.isWeight() && !column.id.isBlank())
                .forEach(column -> (column.ofEdges
                                ? container.loader.addEdgeColumn(column.id, column.widen(Double.class))
                                : container.loader.addNodeColumn(column.id, column.widen(Double.class)))
                        .setTitle(column.id));
        container.importFrom(
                file,
                new ImporterGEXF(),
                this::correct,
                complaint("edgeweight").or(complaint("edgetype")).or(complaint("attributedefault")));
        InputException.require(
                container.edgeCount() == scan.weights.size(),
                file.name + " has " + Names.count(scan.weights.size(), "edge")
                        + ", but Gephi's importer could read only " + container.edgeCount() + ". "
                        + container.issues());
        scan.columns
                .all()
                .filter(column -> column.isDeclared && !column.isWeight())
                .forEach(column -> setDefault(column, warnings));
        if (hasDynamicWeight()) {
            spreadStaticWeights();
        }
        if (!scan.otherTypes.isEmpty()) {
            keepTypes();
            warnings.accept(
                    file.name + " has edges of the type " + Names.some(new LinkedHashSet<>(scan.otherTypes.values()))
                            + ", where GEXF expects a direction. They have the graph's direction, and a"
                            + " column keeps the type.");
        }
        scan.meta.values().removeIf(String::isBlank);
        container.attributes.putAll(scan.meta);
        return container;
    }

    /** Knows one of the importer's messages, in whichever language. */
    private static Predicate<String> complaint(String key) {
        String message = NbBundle.getMessage(ImporterGEXF.class, "importerGEXF_error_" + key, "\0", "\0");
        return Pattern.compile(Pattern.quote(message).replace("\0", "\\E.*\\Q"), Pattern.DOTALL)
                .asMatchPredicate();
    }

    private boolean hasDynamicWeight() {
        return scan.columns.get(true, "weight").isDynamic && scan.columns.get(true, "weight").hasValues;
    }

    private void correct(String method, Object[] arguments) {
        if (method.equals("addEdge") && container.edgeCount() < scan.weights.size()) {
            EdgeDraft edge = (EdgeDraft) arguments[0];
            int row = container.edgeCount();
            edge.setWeight(Objects.requireNonNullElse(scan.weights.get(row), 1.0));
            edge.setDirection(scan.directed.get(row) ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
            container.unweighted.set(row, scan.weights.get(row) == null);
        } else if (method.equals("addNodeColumn") || method.equals("addEdgeColumn")) {
            GexfColumns.Attribute column = scan.columns.get(method.equals("addEdgeColumn"), (String) arguments[0]);
            arguments[1] = column.widen((Class<?>) arguments[1]);
            if (column.isWeight() && arguments.length > 2) {
                arguments[2] = hasDynamicWeight();
            }
        }
    }

    /** The importer takes the options that follow a default for the default. */
    private void setDefault(GexfColumns.Attribute column, Consumer<String> warnings) {
        ColumnDraft draft =
                column.ofEdges ? container.loader.getEdgeColumn(column.id) : container.loader.getNodeColumn(column.id);
        String usual = column.usual.toString().trim();
        if (draft == null) {
            return;
        }
        draft.setDefaultValue(null);
        if (!usual.isEmpty() && draft.isDynamic()) {
            container.attributes.put(DynamicDefaults.key(column.ofEdges, column.id), usual);
        } else if (!usual.isEmpty()) {
            try {
                draft.setDefaultValueString(
                        draft.getTypeClass() == Double.class
                                ? usual.replaceFirst("(?i)inf(inity)?$", "Infinity")
                                : usual);
            } catch (RuntimeException e) {
                warnings.accept("The default \"" + usual + "\" does not fit the type of the column \""
                        + draft.getTitle() + "\", and was left out.");
            }
        }
    }

    /** Beside weights that change, Gephi drops those that do not. */
    private void spreadStaticWeights() {
        Iterator<@Nullable Double> weights = scan.weights.iterator();
        container.edges().forEach(edge -> {
            Double weight = weights.next();
            if (weight == null || edge.getValue("weight") != null) {
                return;
            }
            if (container.hasTimestamps()) {
                scan.weightTimestamps.stream()
                        .filter(time -> !time.isEmpty())
                        .forEach(time -> edge.parseAndSetValue("weight", weight.toString(), time));
            } else {
                edge.parseAndSetValue("weight", weight.toString(), "-inf", "inf");
            }
        });
    }

    private void keepTypes() {
        String id = container.loader.getEdgeColumn("type") == null ? "type" : "type_";
        container.loader.addEdgeColumn(id, String.class).setTitle(id);
        List<EdgeDraft> edges = container.edges().collect(Collectors.toList());
        scan.otherTypes.forEach((row, type) -> edges.get(row).setValue(id, type));
    }
}
