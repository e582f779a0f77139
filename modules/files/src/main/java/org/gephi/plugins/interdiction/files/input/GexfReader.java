package org.gephi.plugins.interdiction.files.input;

import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.plugin.file.ImporterGEXF;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.jspecify.annotations.Nullable;

/** Gephi's GEXF importer, corrected by a scan of the file that also checks its XML. */
final class GexfReader {
    private GexfReader() {}

    static LosslessContainer read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        GexfScan scan = new GexfScan();
        try (Reader reader = file.open()) {
            SafeXml.walk(reader, file.path().toString(), false, scan::visit);
        }
        if (scan.assumedDirection && !options.undirected) {
            warnings.accept(file.path() + " does not say whether its edges are directed. They were read as directed,"
                    + " as Gephi does; see --undirected.");
        }

        LosslessContainer container = new LosslessContainer(options);
        // A proxy, since Gephi does not export the container's class, and its interface grows from version to version.
        ContainerLoader corrected = (ContainerLoader) Proxy.newProxyInstance(
                ContainerLoader.class.getClassLoader(),
                new Class<?>[] {ContainerLoader.class},
                (proxy, method, arguments) -> correct(method, arguments, container, scan));
        ImporterGEXF importer = new ImporterGEXF();
        try (Reader reader = file.open()) {
            importer.setReader(reader);
            importer.execute(corrected);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InputException(file.path() + " is not GEXF that Gephi can read: " + e.getMessage());
        }
        container.report().append(importer.getReport());
        if (container.edgeCount() != scan.weights.size()) {
            throw new InputException(file.path() + " has " + Names.count(scan.weights.size(), "edge")
                    + ", but Gephi's importer could read only " + container.edgeCount() + ". "
                    + String.join(" ", GraphFiles.issuesOf(container.report())));
        }
        return container;
    }

    private static @Nullable Object correct(
            Method method, Object[] arguments, LosslessContainer container, GexfScan scan) throws Throwable {
        switch (method.getName()) {
            case "factory":
                return container;
            case "getNode":
                return container.node((String) arguments[0]);
            case "addEdge":
                EdgeDraft edge = (EdgeDraft) arguments[0];
                Optional.ofNullable(scan.weights.get(container.edgeCount())).ifPresent(edge::setWeight);
                container.add(edge, scan.directed.get(container.edgeCount()));
                return null;
            case "setEdgeDefault": // Gephi would drop the edges that differ from it.
            case "setElementIdType": // Ids stay text, so that repeated ones can be told apart.
                return null;
            case "addNodeColumn":
            case "addEdgeColumn":
                String element = method.getName().equals("addNodeColumn") ? "node" : "edge";
                arguments[1] = scan.typeOf(element, (String) arguments[0], (Class<?>) arguments[1]);
                break;
            default:
                break;
        }
        try {
            return method.invoke(container.loader, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
        }
    }
}
