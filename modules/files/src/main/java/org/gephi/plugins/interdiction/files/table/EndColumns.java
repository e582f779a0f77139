package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** Finds the two columns of a table that hold the ends of its edges, or of its trips. */
final class EndColumns {
    /** The likeliest first. Beside From and To, a column named Source says where the data came from. */
    private static final List<String> PAIRS = List.of(
            "source target",
            "from to",
            "from target",
            "source to",
            "origin destination",
            "source destination",
            "src dst",
            "src dest",
            "src tgt",
            "orig dest",
            "init term",
            "u v",
            "f t",
            "a b",
            "1 2",
            "tail head",
            "start end",
            "o d",
            "i j",
            "parent child",
            "von nach");

    /** These mean ends only beside a word such as "node". */
    private static final Set<String> TOO_SHORT = Set.of("f t", "a b", "1 2");

    /** Gephi's own headers, in its other languages. */
    private static final Pattern SOURCE =
            Pattern.compile("source|bron|forras|fuente|origem|origen|origine|quelle|sorgente|sursa|ursprung|zdroj|"
                    + "kaynak|джерело|источник|مصدر|來源|来源|源|ソース");

    private static final Pattern TARGET =
            Pattern.compile("target|cel|cil|cible|destination|destinazione|destino|desti|doel|ziel|tinta|hedef|цільова|"
                    + "ціль|цель|目标|目標|ターゲット");

    /** What may stand beside the word of a pair, as in from_node_id and :START_ID(City). */
    private static final String NOUN =
            "(?:node|vertex|stop|station|city|airport|zone|junction|bus|n|v)?(?:id|no|name|code)?";

    private static final Pattern NOISE = Pattern.compile("\\(.*\\)|.*:(?=(start|end)_id)|[^\\p{L}\\p{N}]");
    private static final int LONGEST = 80;
    private static final Map<String, Pattern> FORMS = PAIRS.stream()
            .flatMap(pair -> Stream.of(pair.substring(0, pair.indexOf(' ')), pair.substring(pair.indexOf(' ') + 1)))
            .distinct()
            .collect(Collectors.toMap(
                    word -> word,
                    word -> Pattern.compile("((?:node|vertex|stop|station|bus|id)?)" + word + "(" + NOUN + ")")));

    final int source;
    final int target;

    private EndColumns(int source, int target) {
        this.source = source;
        this.target = target;
    }

    /** A title may have rarer names in it, so the commonest ones are sought first. */
    static Optional<CsvTable> searchUsual(TextFile file) throws IOException {
        Predicate<CsvTable> fits = table -> usual(table).isPresent()
                && (table.separator() != ' ' || table.header().stream().noneMatch(NumberStyle::isNumber))
                && !isAnEdge(table)
                && NamedMatrix.square(table).isEmpty();
        Optional<CsvTable> common = CsvTable.search(
                file,
                table ->
                        table.indexOf("source", "from") >= 0 && table.indexOf("target", "to") >= 0 && fits.test(table));
        return common.isPresent() ? common : CsvTable.search(file, fits);
    }

    /** Whether what looks like a header is an edge between nodes with names like u and v, which other rows have too. */
    private static boolean isAnEdge(CsvTable table) {
        List<String> header = table.header();
        if (header.size() > 2 && !NumberStyle.isNumber(header.get(2))) {
            return false;
        }
        Set<String> names = table.linesAbove()
                .filter(cells -> cells.size() == header.size())
                .flatMap(cells -> cells.stream().limit(2))
                .collect(Collectors.toCollection(HashSet::new));
        header.stream()
                .limit(2)
                .filter(name -> name.length() == 1 || !names.isEmpty())
                .collect(Collectors.toList())
                .forEach(names::add);
        try {
            return !names.isEmpty() && table.anyRow(row -> names.contains(row.get(0)) || names.contains(row.get(1)));
        } catch (IOException | InputException e) {
            return false;
        }
    }

    /** The first table that has the two, if either is named; else one with the usual headers. */
    static Optional<CsvTable> search(TextFile file, String sourceName, String targetName) throws IOException {
        return (sourceName + targetName).isBlank()
                ? searchUsual(file)
                : CsvTable.search(
                        file, table -> of(table, sourceName, targetName).isPresent());
    }

    /** Those that the user has named; for one that is not named, the usual. */
    static Optional<EndColumns> of(CsvTable table, String sourceName, String targetName) {
        Optional<EndColumns> usual = usual(table);
        return pair(
                sourceName.isBlank()
                        ? usual.map(ends -> ends.source).orElse(table.indexOf("source", "from", "origin"))
                        : table.indexOf(sourceName.trim()),
                targetName.isBlank()
                        ? usual.map(ends -> ends.target).orElse(table.indexOf("target", "to", "destination"))
                        : table.indexOf(targetName.trim()));
    }

    static Optional<EndColumns> usual(CsvTable table) {
        return usual(table.header());
    }

    static Optional<EndColumns> usual(List<String> header) {
        List<String> names = header.stream()
                .map(title -> title.length() > LONGEST
                        ? ""
                        : NOISE.matcher(Names.fold(title)).replaceAll(""))
                .collect(Collectors.toList());
        // Within a pair, the words alone go before any with a noun, and ids before names.
        return PAIRS.stream()
                .flatMap(pair -> Stream.<Predicate<String>>of(
                                String::isEmpty, noun -> !noun.endsWith("name"), noun -> true)
                        .flatMap(allowed -> find(names, pair, allowed).stream()))
                .findFirst()
                .or(() -> pair(first(names, SOURCE), first(names, TARGET)));
    }

    private static Optional<EndColumns> find(List<String> names, String pair, Predicate<String> allowed) {
        String from = pair.substring(0, pair.indexOf(' '));
        for (int column = 0; column < names.size(); column++) {
            Matcher form = Objects.requireNonNull(FORMS.get(from)).matcher(names.get(column));
            if (names.get(column).contains(from) && form.matches()) {
                String noun = form.group(1) + form.group(2);
                int target = names.indexOf(form.group(1) + pair.substring(from.length() + 1) + form.group(2));
                if (target >= 0 && allowed.test(noun) && !(noun.isEmpty() && TOO_SHORT.contains(pair))) {
                    return pair(column, target);
                }
            }
        }
        return Optional.empty();
    }

    private static int first(List<String> names, Pattern form) {
        return IntStream.range(0, names.size())
                .filter(i -> form.matcher(names.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }

    private static Optional<EndColumns> pair(int source, int target) {
        return source < 0 || target < 0 || source == target
                ? Optional.empty()
                : Optional.of(new EndColumns(source, target));
    }
}
