package org.gephi.plugins.interdiction.mip;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Unpacks this platform's OR-Tools into a per-user cache, once. Files are checked against the jar at every start and
 * only ever appear by renaming, under a lock; so neither an interrupted start nor a second Gephi can leave a bad one.
 */
final class NativeLibrary {
    private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);

    private NativeLibrary() {}

    /** The library's name inside its jar. */
    static String resource() {
        String system = SYSTEM.startsWith("windows") ? "win32" : SYSTEM.startsWith("mac") ? "darwin" : SYSTEM;
        String chip = System.getProperty("os.arch")
                .replaceAll("amd64|x86_64", "x86-64")
                .replace("arm64", "aarch64");
        return "ortools-" + system + "-" + chip + "/" + System.mapLibraryName("jniortools");
    }

    static Path defaultCache() {
        String chosen = System.getProperty("interdiction.cache");
        if (chosen != null) {
            return Path.of(chosen).toAbsolutePath();
        }
        String configured = System.getenv(SYSTEM.startsWith("windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        Path usual = Path.of(System.getProperty("user.home"), SYSTEM.startsWith("mac") ? "Library/Caches" : ".cache");
        return (configured == null || configured.isEmpty() ? usual : Path.of(configured))
                .resolve("network-interdiction")
                .toAbsolutePath();
    }

    /**
     * On Windows, Java loads a library only from a path in the ANSI code page. If the user's own folder is not, a
     * folder under ProgramData stands in for it, which only that user may change.
     */
    private static Path loadable(Path cache) throws IOException {
        String shared = System.getenv("ProgramData");
        if (!SYSTEM.startsWith("windows")
                || shared == null
                || Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode(Files.createDirectories(cache).toRealPath().toString())) {
            return cache;
        }
        Path probe = Files.createTempFile(cache, "owner", "");
        UserPrincipal user = Files.getOwner(probe);
        Files.delete(probe);
        Path folder = Files.createDirectories(
                Path.of(shared, "network-interdiction-" + Integer.toHexString(cache.hashCode())));
        if (!Files.getOwner(folder).equals(user)) {
            throw new IOException(
                    folder + " belongs to another user. Name a folder of your own with -Dinterdiction.cache");
        }
        Files.getFileAttributeView(folder, AclFileAttributeView.class)
                .setAcl(List.of(AclEntry.newBuilder()
                        .setType(AclEntryType.ALLOW)
                        .setPrincipal(user)
                        .setPermissions(AclEntryPermission.values())
                        .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                        .build()));
        return folder;
    }

    /** Returns the file to load. */
    static Path unpack(Path cache) throws IOException {
        String resource = resource();
        String prefix = resource.substring(0, resource.indexOf('/') + 1);
        Path jar = ClassPath.entryOf(resource);

        try (ZipFile zip = new ZipFile(jar.toFile())) {
            // The checksum tells the versions of the library apart.
            String version = prefix.replace("/", "-")
                    + Long.toHexString(zip.getEntry(resource).getCrc());
            Path folder = Files.createDirectories(loadable(cache).resolve(version));
            try (FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
                        extract(zip, entry, folder);
                    }
                }
            }
            return folder.resolve(resource.substring(prefix.length()));
        }
    }

    private static void extract(ZipFile zip, ZipEntry entry, Path folder) throws IOException {
        Path file = folder.resolve(Path.of(entry.getName()).getFileName());
        if (!Files.isRegularFile(file) || checksum(file) != entry.getCrc()) {
            Path part = folder.resolve("part");
            try (InputStream in = zip.getInputStream(entry)) {
                Files.copy(in, part, StandardCopyOption.REPLACE_EXISTING);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static long checksum(Path file) throws IOException {
        CRC32 crc = new CRC32();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                crc.update(buffer, 0, read);
            }
        }
        return crc.getValue();
    }
}
