package org.gephi.plugins.interdiction.files.source;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was read from some files, for as long as none of them changes and memory allows. Thread-safe.
 *
 * @param <V> what is read
 */
public final class FileCache<V> {
    /** A small file can be written twice within one tick of the clock, so its content is compared too. */
    private static final long SMALL_BYTES = 4 << 20;
    /** The endings of the files that are read with another of the same name. */
    private static final List<String> COMPANIONS = List.of(".dbf", ".shx", ".prj", ".cpg", ".gpkg-wal");

    private final int capacity;
    /** The least recently used come first. */
    private final Map<Object, Map.Entry<List<Object>, SoftReference<V>>> entries = new LinkedHashMap<>(1, 1, true);

    /** Reads the files. */
    @FunctionalInterface
    public interface Reader<V> {
        V read() throws IOException;
    }

    public FileCache(int capacity) {
        this.capacity = capacity;
    }

    /** The key tells how the files are read. */
    public V get(List<Path> files, Object how, Reader<V> reader) throws IOException {
        if (!files.stream().allMatch(Files::isRegularFile)) {
            return reader.read();
        }
        List<Object> key = List.of(files.stream().map(Path::toAbsolutePath).collect(Collectors.toList()), how);
        List<Object> states = new ArrayList<>();
        for (Path file : files.stream().flatMap(FileCache::withCompanions).collect(Collectors.toList())) {
            states.add(stateOf(file));
        }
        V known = take(key, states);
        V value = known == null ? reader.read() : known;
        keep(key, states, value);
        return value;
    }

    private synchronized @Nullable V take(Object key, List<Object> states) {
        Map.Entry<List<Object>, SoftReference<V>> entry = entries.remove(key);
        return entry != null && entry.getKey().equals(states) ? entry.getValue().get() : null;
    }

    private synchronized void keep(Object key, List<Object> states, V value) {
        entries.put(key, Map.entry(states, new SoftReference<>(value)));
        if (entries.size() > capacity) {
            entries.remove(entries.keySet().iterator().next());
        }
    }

    private static Stream<Path> withCompanions(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("[.][^.]*$", "");
        return Stream.concat(
                        Stream.of(name, name.replaceFirst("(?i)_net([.]tntp)$", "_node$1")),
                        COMPANIONS.stream()
                                .flatMap(ending -> Stream.of(stem + ending, stem + ending.toUpperCase(Locale.ROOT))))
                .distinct()
                .map(file::resolveSibling)
                .filter(Files::isRegularFile);
    }

    private static Object stateOf(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        CRC32C content = new CRC32C();
        content.update(
                attributes.size() <= SMALL_BYTES && Files.isReadable(file) ? Files.readAllBytes(file) : new byte[0]);
        return List.of(
                file.toAbsolutePath(),
                attributes.size(),
                attributes.lastModifiedTime(),
                String.valueOf(attributes.fileKey()),
                content.getValue());
    }
}
