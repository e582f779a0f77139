package org.gephi.plugins.interdiction.files.source;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;

/** Looks inside gzip, bzip2 and zip files, whatever they are called. What they unpack to is measured, not believed. */
public final class Archives {
    private static final Pattern CLUTTER = Pattern.compile("(?i)(^|/)(\\.|__MACOSX/|readme|licen[cs]e|thumbs\\.db)|/$");

    private Archives() {}

    /** The file itself if it is not packed. Of several in a zip file, it is the one that is likely to be wanted. */
    public static Bytes unpack(Bytes file, Predicate<String> likely, Progress progress) throws IOException {
        String start = file.start();
        String inner =
                file.fileName().replaceFirst("(?i)\\.(gz|gzip|bz2)$", "").replaceFirst("(?i)\\.graphmlz$", ".graphml");
        if (start.startsWith("\u001f\u008b")) {
            return measured(file.name, inner, () -> new GZIPInputStream(buffered(file), 1 << 16), -1, progress);
        } else if (start.matches("(?s)BZh\\d1AY&SY.*")) {
            return measured(file.name, inner, () -> new BZip2CompressorInputStream(buffered(file), true), -1, progress);
        } else if (!isZip(file) || file.path().isEmpty()) {
            return file;
        }
        Path zip = file.path().get();
        List<String> names = entries(zip, file.name);
        if (names.contains("[Content_Types].xml")) {
            return file;
        }
        InputException.require(
                !names.contains("content.xml"), file.name + " is an OpenDocument file. Save it as XLSX or CSV.");
        names.removeIf(CLUTTER.asPredicate());
        if (names.stream().anyMatch(likely)) {
            names.removeIf(likely.negate());
        }
        InputException.require(!names.isEmpty(), file.name + " has no file in it.");
        InputException.require(
                names.size() == 1,
                file.name + " holds several files: " + Names.some(names)
                        + ". Unpack it, and name the one that has the edges.");
        return entry(zip, file.name, names.get(0), progress);
    }

    private static InputStream buffered(Bytes file) throws IOException {
        return new BufferedInputStream(file.open(Progress.NONE));
    }

    public static boolean isZip(Bytes file) throws IOException {
        return file.start().startsWith("PK\3\4");
    }

    public static List<String> entries(Path zip, String name) {
        try (ZipFile archive = open(zip)) {
            return archive.stream().map(ZipEntry::getName).collect(Collectors.toCollection(ArrayList::new));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(name);
        }
    }

    public static Bytes entry(Path zip, String name, String entry, Progress progress) {
        long checksum;
        try (ZipFile archive = open(zip)) {
            checksum = Optional.ofNullable(archive.getEntry(entry))
                    .orElseThrow(() -> damaged(name))
                    .getCrc();
        } catch (IOException e) {
            throw damaged(name);
        }
        return measured(
                        name + " (" + entry + ")",
                        entry,
                        () -> {
                            ZipFile archive = open(zip);
                            return new FilterInputStream(archive.getInputStream(archive.getEntry(entry))) {
                                @Override
                                public void close() throws IOException {
                                    archive.close();
                                }
                            };
                        },
                        checksum,
                        progress)
                .withSiblings(extension -> entries(zip, name).stream()
                        .filter(Bytes.withExtension(entry, extension)::equalsIgnoreCase)
                        .findFirst()
                        .filter(other -> !isEmpty(zip, other))
                        .map(other -> entry(zip, name, other, progress)));
    }

    private static boolean isEmpty(Path zip, String entry) {
        try (ZipFile archive = open(zip)) {
            return archive.getEntry(entry).getSize() == 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Names that are not marked as UTF-8 may be in any code page. */
    private static ZipFile open(Path zip) throws IOException {
        return new ZipFile(zip.toFile(), StandardCharsets.ISO_8859_1);
    }

    /** The checksum is negative where the stream checks its own. */
    private static Bytes measured(String name, String fileName, Bytes.Opener opener, long checksum, Progress progress) {
        long size = 0;
        CRC32 sum = new CRC32();
        try (InputStream in = opener.open()) {
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                Limits.checkSize(name, size);
                sum.update(buffer, 0, read);
                progress.reached(0);
            }
        } catch (IOException e) {
            throw damaged(name);
        }
        if (checksum >= 0 && checksum != sum.getValue()) {
            throw damaged(name);
        }
        InputException.require(size > 0, name + " is empty.");
        return new Bytes(name, fileName, size, opener, Optional.empty(), extension -> Optional.empty());
    }

    private static InputException damaged(String name) {
        return new InputException(name
                + " cannot be unpacked: it is damaged, cut short or locked with a password. Get"
                + " it again, or unpack it.");
    }
}
