package org.gephi.plugins.interdiction.files.importer;

import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.sheet.Contents;
import org.gephi.plugins.interdiction.files.sheet.ImportRepairs;
import org.gephi.plugins.interdiction.files.sheet.Provenance;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.gephi.plugins.interdiction.host.GephiVersion;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * Gephi's import container, made to keep every edge: parallel ones, those with repeated ids, and directed and
 * undirected ones between the same nodes. It is never verified or closed, since that is where Gephi drops edges of
 * weight 0 and moves nodes.
 */
final class LosslessContainer implements ElementDraft.Factory, Contents {
    /** The graph's own. */
    final Map<String, String> attributes = new LinkedHashMap<>();

    /** The edges for which the file has no weight. */
    final BitSet unweighted = new BitSet();

    private final Container container =
            Lookup.getDefault().lookup(Container.Factory.class).newContainer();
    final ContainerLoader loader = container.getLoader();
    private final ContainerUnloader contents = container.getUnloader();
    private final boolean allUndirected;
    private final ImportRepairs repairs = new ImportRepairs();
    private final List<String> issues = new ArrayList<>();
    private boolean usuallyDirected = true;

    /** Sees each call that an importer makes, and may change its arguments. */
    @FunctionalInterface
    interface Correction {
        void apply(String method, Object[] arguments);
    }

    LosslessContainer(ReadOptions options) {
        allUndirected = options.undirected;
        loader.setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
    }

    /** Has an importer read a file. Its complaints become warnings, unless they are of what the correction mends. */
    void importFrom(TextFile file, FileImporter importer, Correction correction, Predicate<String> isMended)
            throws IOException {
        // A proxy, since Gephi does not export the container's class, and its interface grows from version to version.
        ContainerLoader corrected = (ContainerLoader) Proxy.newProxyInstance(
                ContainerLoader.class.getClassLoader(),
                new Class<?>[] {ContainerLoader.class},
                (proxy, method, arguments) -> {
                    correction.apply(method.getName(), arguments);
                    return pass(method, arguments);
                });
        try (Reader reader = file.open()) {
            importer.setReader(reader);
            importer.execute(corrected);
        } catch (RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof InputException || cause instanceof CancellationException) {
                    throw (RuntimeException) cause;
                }
            }
            throw new InputException(file.name + " is not a file that Gephi's importer can read: " + e.getMessage());
        } finally {
            Stream.of(importer.getReport(), container.getReport())
                    .filter(Objects::nonNull)
                    .flatMap(report -> issuesOf(report).stream())
                    .filter(isMended.negate())
                    .forEach(issues::add);
        }
    }

    private @Nullable Object pass(Method method, Object[] arguments) throws Throwable {
        switch (method.getName()) {
            case "factory":
                return this;
            case "getNode":
                if (!loader.nodeExists((String) arguments[0])) {
                    repairs.addedNode();
                }
                break;
            case "addEdge":
                Limits.checkCount(edgeCount());
                EdgeDraft edge = (EdgeDraft) arguments[0];
                boolean directed = edge.getDirection() == null ? usuallyDirected : isDirected(edge);
                edge.setDirection(directed && !allUndirected ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
                break;
            case "setEdgeDefault":
                // Gephi would drop the edges that differ from it.
                usuallyDirected = arguments[0] != EdgeDirectionDefault.UNDIRECTED;
                return null;
            case "edgeExists":
                if (arguments.length == 2) {
                    // Some importers ask, so as to drop a parallel edge.
                    return false;
                }
                break;
            case "setElementIdType":
                // Ids stay text, so that repeated ones can be told apart.
                return null;
            default:
                break;
        }
        try {
            return method.invoke(loader, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
        }
    }

    @Override
    public NodeDraft newNodeDraft() {
        return loader.factory().newNodeDraft();
    }

    @Override
    public NodeDraft newNodeDraft(String id) {
        Limits.checkCount(contents.getNodeCount());
        return loader.factory().newNodeDraft(id);
    }

    @Override
    public EdgeDraft newEdgeDraft() {
        return newEdgeDraft("");
    }

    @Override
    public EdgeDraft newEdgeDraft(String id) {
        return loader.factory().newEdgeDraft(repairs.edgeId(id, edgeCount(), loader::edgeExists));
    }

    @Override
    public int edgeCount() {
        return contents.getEdgeCount();
    }

    boolean hasTimestamps() {
        return contents.getTimeRepresentation() == TimeRepresentation.TIMESTAMP;
    }

    String issues() {
        return issues.stream().limit(3).collect(Collectors.joining(" "));
    }

    /** Gephi 0.11 takes a graph that changes over time only into a workspace of its own making. */
    @Override
    public void build(Consumer<Workspace> made, Progress progress, Consumer<String> warnings) {
        repairs.report(contents.getNodeCount(), warnings);
        DefaultProcessor processor = new DefaultProcessor();
        processor.setContainers(new ContainerUnloader[] {finish()});
        // To find it again, since the user may turn to another one meanwhile.
        String mark = Long.toString(ThreadLocalRandom.current().nextLong());
        container.setSource(mark);
        Supplier<Optional<Workspace>> own = () ->
                Workspaces.open().filter(open -> mark.equals(open.getSource())).findAny();
        try {
            GephiVersion.process(processor);
        } catch (IllegalStateException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                throw (OutOfMemoryError) e.getCause();
            }
            throw new InputException("Gephi could not take the graph: "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                    + ". Check the file's ids and the attributes that it declares.");
        } finally {
            own.get().ifPresent(made);
        }
        Workspace workspace = own.get().orElseThrow();
        Graph graph = Lookup.getDefault()
                .lookup(GraphController.class)
                .getGraphModel(workspace)
                .getGraph();
        InputException.require(graph.getEdgeCount() == edgeCount(), "Gephi could not take every edge. " + issues());
        attributes.forEach(graph::setAttribute);
        workspace.add(new Provenance(unweighted));
        issues.forEach(warnings);
        progress.reached(1);
    }

    /** Closes the report, which is a temporary file. */
    private static List<String> issuesOf(Report report) {
        report.close();
        List<String> found = report.getIssuesList(Integer.MAX_VALUE).stream()
                .filter(issue -> issue.getLevel() != Issue.Level.INFO)
                .map(Issue::getMessage)
                .collect(Collectors.toList());
        report.clean();
        return found;
    }

    /** Gephi's graph holds a directed and an undirected edge between two nodes only if they are of different kinds. */
    private ContainerUnloader finish() {
        if (!edges().allMatch(LosslessContainer::isDirected)) {
            Set<Set<NodeDraft>> directed = edges().filter(LosslessContainer::isDirected)
                    .map(LosslessContainer::ends)
                    .collect(Collectors.toSet());
            edges().filter(edge -> !isDirected(edge) && directed.contains(ends(edge)))
                    .forEach(edge ->
                            edge.setType(edge.getType() == null ? "undirected" : edge.getType() + " undirected"));
        }
        return contents;
    }

    Stream<EdgeDraft> edges() {
        return StreamSupport.stream(contents.getEdges().spliterator(), false);
    }

    private static boolean isDirected(EdgeDraft edge) {
        return edge.getDirection() == EdgeDirection.DIRECTED;
    }

    private static Set<NodeDraft> ends(EdgeDraft edge) {
        return Set.copyOf(List.of(edge.getSource(), edge.getTarget()));
    }
}
