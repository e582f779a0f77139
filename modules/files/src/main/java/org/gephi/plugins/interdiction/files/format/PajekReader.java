package org.gephi.plugins.interdiction.files.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.Relations;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** Reads Pajek's networks and projects. Gephi's importer makes *Edges directed, and stops after two sections. */
public final class PajekReader {
    private final TextFile file;
    private final ReadOptions options;
    private final List<PajekNetwork> networks = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    /** Partitions, vectors and permutations, by name. They may come before their network. */
    private final Map<String, List<String>> columns = new LinkedHashMap<>();

    /** What comes before the first section is a title. */
    private Consumer<List<String>> section = words -> {};

    private Runnable atEndOfSection = () -> {};
    private String name = "";
    private boolean startsColumn;

    private PajekReader(TextFile file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    public static Sheets read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        PajekReader reader = new PajekReader(file, options);
        file.forEachLine((line, number) -> {
            if (line.startsWith("*")) {
                reader.start(Words.of(line));
            } else if (!line.isEmpty() && !line.startsWith("%")) {
                reader.section.accept(Words.of(line));
            }
        });
        try {
            reader.atEndOfSection.run();
            reader.network();
        } catch (InputException e) {
            throw new InputException(file.name + ": " + e.getMessage());
        }
        return reader.networks.size() > 1
                ? reader.withColumns(reader.pickNetwork(), warnings).sheets
                : reader.pickRelation(reader.withColumns(reader.network(), warnings), warnings);
    }

    private PajekNetwork network() {
        InputException.require(
                !networks.isEmpty(),
                "A Pajek file starts with a line like *Vertices 10. Give the file the ending of its real format.");
        return networks.get(networks.size() - 1);
    }

    private void start(List<String> words) {
        String kind = words.get(0).toLowerCase(Locale.ROOT);
        // A partition or a vector repeats the number.
        boolean repeats = startsColumn && kind.equals("*vertices");
        startsColumn = false;
        if (repeats) {
            return;
        }
        atEndOfSection.run();
        atEndOfSection = () -> {};
        String rest = String.join(" ", words.subList(1, words.size()));
        switch (kind) {
            case "*network":
                name = rest;
                section = line -> {};
                break;
            case "*vertices":
                startNetwork(words);
                break;
            case "*arcs":
            case "*edges":
            case "*arcslist":
            case "*edgeslist":
                network().startRelation(rest);
                section = line -> network().addEdges(line, kind.startsWith("*arcs"), kind.endsWith("list"));
                break;
            case "*matrix":
                network().startRelation(rest);
                section = line -> line.forEach(network()::addMatrixCell);
                atEndOfSection = network()::endMatrix;
                break;
            case "*partition":
            case "*vector":
            case "*permutation":
                List<String> values = new ArrayList<>();
                columns.put(rest.isEmpty() ? kind.substring(1) : rest, values);
                section = values::addAll;
                startsColumn = true;
                break;
            default:
                throw new InputException("The section " + Names.some(List.of(words.get(0)))
                        + " cannot be read. Remove it, or save the network alone.");
        }
    }

    private void startNetwork(List<String> words) {
        networks.add(new PajekNetwork(words, file.bytes.size, options));
        Limits.checkClaim(
                networks.stream().mapToDouble(network -> network.vertices).sum(), file.bytes.size);
        names.add(name.isEmpty() ? String.valueOf(networks.size()) : name);
        network().sheets.putAttribute("name", String.class, name);
        name = "";
        section = network()::addVertex;
    }

    private PajekNetwork pickNetwork() {
        if (options.relation.isBlank()) {
            throw new InputException(
                    file.name + " holds more than one network. Name one of " + Names.some(names) + ".", "--relation");
        }
        return networks.get(Relations.pick(names, options.relation, file.name, "--relation"));
    }

    /** Of several networks, a column belongs to those that have as many vertices as it has values. */
    private PajekNetwork withColumns(PajekNetwork network, Consumer<String> warnings) {
        columns.forEach((title, values) -> {
            if (values.size() == network.vertices || (values.size() < network.vertices && networks.size() == 1)) {
                IntStream.range(0, values.size()).forEach(row -> network.sheets.nodes.put(row, title, values.get(row)));
            } else if (networks.size() == 1) {
                warnings.accept(file.name + ": " + Names.some(List.of(title))
                        + " has more values than there are vertices, and was left out.");
            }
        });
        return network;
    }

    /** A relation is known by its name or by its number. */
    private Sheets pickRelation(PajekNetwork network, Consumer<String> warnings) {
        Sheets sheets = network.sheets;
        if (!name.isEmpty()) {
            sheets.putAttribute("name", String.class, name);
        }
        if (options.relation.equalsIgnoreCase(names.get(0)) && network.relations.isEmpty()) {
            return sheets;
        }
        String numbered = network.relations.get(options.relation.trim());
        Predicate<String> wanted = numbered != null
                ? numbered::equals
                : Relations.filter(List.copyOf(network.relations.values()), file.name, options, warnings);
        return sheets.withRelation(wanted);
    }
}
