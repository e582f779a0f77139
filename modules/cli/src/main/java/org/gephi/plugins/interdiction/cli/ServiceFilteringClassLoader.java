package org.gephi.plugins.interdiction.cli;

import java.io.IOException;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;

/** Hides from Gephi's Lookup the services that it would start for each workspace, and that only a project holds. */
final class ServiceFilteringClassLoader extends ClassLoader {
    private static final List<String> UNUSED = List.of("appearance-", "filters-", "layout-", "statistics-plugin-");

    private ServiceFilteringClassLoader() {
        super(ServiceFilteringClassLoader.class.getClassLoader());
    }

    /** Before anything is looked up. */
    static void installFor(String[] arguments) {
        if (Arrays.stream(arguments)
                .noneMatch(word -> word.toLowerCase(Locale.ROOT).endsWith(".gephi") || word.equals(Batch.NAME))) {
            Thread.currentThread().setContextClassLoader(new ServiceFilteringClassLoader());
        }
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> found = Collections.list(super.getResources(name));
        found.removeIf(url -> isUnused(url.getPath()));
        return Collections.enumeration(found);
    }

    private static boolean isUnused(String path) {
        int jar = path.lastIndexOf('/', path.lastIndexOf('!')) + 1;
        return UNUSED.stream().anyMatch(name -> path.startsWith(name, jar));
    }
}
