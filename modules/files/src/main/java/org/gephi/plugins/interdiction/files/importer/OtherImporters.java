package org.gephi.plugins.interdiction.files.importer;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.importer.spi.FileImporterBuilder;
import org.gephi.plugins.interdiction.files.sheet.Contents;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.openide.util.Lookup;

/** Whatever else Gephi or one of its plugins can import: VNA, TLP and TGF, for instance. */
public final class OtherImporters {
    private OtherImporters() {}

    /** Without their dots. */
    public static Stream<String> extensions() {
        return builders().flatMap(OtherImporters::extensionsOf);
    }

    public static Contents read(TextFile file, ReadOptions options) throws IOException {
        FileImporter importer = builders()
                .filter(builder -> extensionsOf(builder).anyMatch(file.bytes.extension()::equals))
                .findFirst()
                .orElseThrow()
                .buildImporter();
        return file.bytes.asFile(path -> {
            if (importer instanceof FileImporter.FileAware) {
                ((FileImporter.FileAware) importer).setFile(path.toFile());
            }
            LosslessContainer container = new LosslessContainer(options);
            container.importFrom(file, importer, (method, arguments) -> {}, issue -> false);
            container.unweighted.set(
                    0, container.edgeCount(), container.edges().allMatch(edge -> edge.getWeight() == 1));
            return container;
        });
    }

    private static Stream<? extends FileImporterBuilder> builders() {
        return Lookup.getDefault().lookupAll(FileImporterBuilder.class).stream();
    }

    private static Stream<String> extensionsOf(FileImporterBuilder builder) {
        return Arrays.stream(builder.getFileTypes())
                .flatMap(type -> Arrays.stream(type.getExtensions()))
                .map(extension -> extension.replace(".", "").toLowerCase(Locale.ROOT));
    }
}
