package org.gephi.plugins.interdiction.plugin.signatures;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** What the types of one Gephi declare, each as lines: "extends TYPE", "has MEMBER" and "needs METHOD". */
final class Signatures {
    private final Function<String, List<String>> source;
    private final Map<String, List<String>> types = new TreeMap<>();
    private final Set<String> used = new HashSet<>();

    private Signatures(Function<String, List<String>> source) {
        this.source = source;
    }

    static Signatures of(ClassLoader loader) {
        return new Signatures(type -> read(loader, type));
    }

    static Signatures ofListing(Path listing) throws IOException {
        Map<String, List<String>> listed = new HashMap<>();
        List<String> lines = new ArrayList<>();
        for (String line : Files.readAllLines(listing)) {
            if (line.startsWith(" ")) {
                lines.add(line.trim());
            } else {
                lines = new ArrayList<>(List.of("exists"));
                listed.put(line, lines);
            }
        }
        return new Signatures(type -> listed.getOrDefault(type, List.of()));
    }

    /** Whether a type comes with Gephi, and not with Java or with our NBM. */
    static boolean isGephis(String type) {
        return !type.matches("(\\[|javax?/|org/w3c/|org/xml/|org/gephi/plugins/"
                + "|org/(commonmark|locationtech)/|com/google/(ortools|protobuf)/).*");
    }

    static ClassNode parse(InputStream in) throws IOException {
        ClassNode node = new ClassNode();
        new ClassReader(in).accept(node, 0);
        return node;
    }

    private static List<String> read(ClassLoader loader, String type) {
        try (InputStream in = loader.getResourceAsStream(type + ".class")) {
            if (in == null) {
                return List.of();
            }
            ClassNode node = parse(in);
            List<String> lines = new ArrayList<>(List.of("exists"));
            Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream())
                    .forEach(parent -> lines.add("extends " + parent));
            node.fields.stream()
                    .filter(field -> (field.access & Opcodes.ACC_PRIVATE) == 0 || !isGephis(type))
                    .forEach(field -> lines.add("has " + field.name + ":" + field.desc));
            node.methods.stream()
                    .filter(method -> (method.access & Opcodes.ACC_PRIVATE) == 0 || !isGephis(type))
                    .forEach(method -> lines.add(((method.access & Opcodes.ACC_ABSTRACT) == 0 ? "has " : "needs ")
                            + method.name
                            + method.desc));
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Those of a kind, of a type and of all that it extends. */
    Stream<String> members(String type, String kind) {
        List<String> lines = types.computeIfAbsent(
                type,
                name -> isGephis(name) ? source.apply(name) : read(getClass().getClassLoader(), name));
        return Stream.concat(after(kind, lines), after("extends", lines).flatMap(parent -> members(parent, kind)));
    }

    boolean exists(String type) {
        return members(type, "exists").findAny().isPresent();
    }

    boolean hasBody(String type, String method) {
        used.add(method);
        return members(type, "has").anyMatch(method::equals);
    }

    boolean declares(String type, String member) {
        used.add(member);
        return Stream.concat(members(type, "has"), members(type, "needs"))
                .collect(Collectors.toSet())
                .contains(member);
    }

    private static Stream<String> after(String kind, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(kind))
                .map(line -> line.substring(kind.length()).trim());
    }

    /** The types that were asked about. Of the libraries that Gephi bundles, only the members that were. */
    void writeListing(Path listing) throws IOException {
        List<String> out = new ArrayList<>();
        types.forEach((type, lines) -> {
            if (isGephis(type) && !lines.isEmpty()) {
                out.add(type);
                lines.stream()
                        .skip(1)
                        .filter(line -> type.startsWith("org/gephi/")
                                || !line.startsWith("has ")
                                || used.contains(line.substring("has ".length())))
                        .sorted()
                        .forEach(line -> out.add(" " + line));
            }
        });
        Files.write(listing, out);
    }
}
