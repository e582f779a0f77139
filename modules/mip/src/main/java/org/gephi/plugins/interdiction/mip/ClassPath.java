package org.gephi.plugins.interdiction.mip;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gephi.plugins.interdiction.core.mip.LinearModel;

/** Finds the jars that the child needs. In Gephi they are on a module's class path and not on the process's. */
final class ClassPath {
    private ClassPath() {}

    static List<Path> ofChild() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String name : List.of(
                ChildMain.class.getName(),
                LinearModel.class.getName(),
                "com.google.ortools.linearsolver.MPSolver",
                "com.google.protobuf.Message")) {
            entries.add(entryOf(name.replace('.', '/') + ".class"));
        }
        entries.add(entryOf(NativeLibrary.resource()));
        return entries;
    }

    /** The jar or folder that holds a resource. */
    static Path entryOf(String resource) throws IOException {
        URL url = ClassPath.class.getClassLoader().getResource(resource);
        if (url == null) {
            throw new IOException("there is no " + resource);
        }
        String root = url.toString().substring(0, url.toString().length() - resource.length());
        try {
            return new File(new URI(root.replaceAll("^jar:|!/$", "")
                            .replace(" ", "%20")
                            .replaceAll("^file://(?=[^/])", "file:////")))
                    .toPath()
                    .toRealPath();
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("cannot locate " + url, e);
        }
    }
}
