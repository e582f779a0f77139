package org.gephi.plugins.interdiction.graph.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.read.Cells;

/** Ids that look like one node spelt twice, like no node at all, or like several nodes rounded into one. */
final class NodeIds {
    private static final int EXAMPLES = 3;
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,40}([.,]\\d{0,40})?([eE][-+]\\d{1,2})?");
    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}\\p{Cf}\"]+|[.,;]$");

    /** A spreadsheet shows six digits of a long number, and keeps fifteen. */
    private static final Pattern SHOWN = Pattern.compile("\\d([.,]\\d{1,5})?(E\\+(09|[1-9]\\d)|e\\+(1[5-9]|[2-9]\\d))");

    private static final int KEPT_DIGITS = 15;

    private NodeIds() {}

    static List<Finding> check(Cells nodes) {
        List<String> ids = IntStream.range(0, nodes.size()).mapToObj(nodes::id).collect(Collectors.toList());
        List<Finding> findings = new ArrayList<>();
        List<List<String>> twins = speltTwice(ids);
        if (!twins.isEmpty()) {
            findings.add(new Finding("Some ids look like one node spelt in two ways, but were read as different nodes: "
                    + twins.stream()
                            .limit(EXAMPLES)
                            .map(pair -> "\"" + String.join("\" and \"", pair) + "\"")
                            .collect(Collectors.joining("; "))
                    + (twins.size() > EXAMPLES ? "; and " + (twins.size() - EXAMPLES) + " more" : "")
                    + ". If they are one, spell them alike in the file."));
        }
        List<String> missing = ids.stream().filter(Missing::is).collect(Collectors.toList());
        if (!missing.isEmpty()) {
            findings.add(new Finding(Names.some(missing)
                    + " looks like a missing value, but became a node, and routes may"
                    + " pass through it. Unless it is a real one, fill in or remove its"
                    + " rows."));
        }
        List<String> joined = joined(ids);
        if (!joined.isEmpty()) {
            findings.add(new Finding(Names.some(joined)
                    + " looks like several nodes in one cell, but was read as one node. If"
                    + " it is several, give each a row of its own."));
        }
        List<String> rounded = rounded(ids);
        if (!rounded.isEmpty()) {
            findings.add(new Finding("Ids such as " + Names.some(rounded.subList(0, Math.min(EXAMPLES, rounded.size())))
                    + " look rounded by a spreadsheet, which makes different nodes one."
                    + " Export the file again, with the ids as text."));
        }
        return findings;
    }

    /** Most ids are their own key, so only the others are kept in a map. */
    private static List<List<String>> speltTwice(List<String> ids) {
        Map<String, String> byKey = new HashMap<>();
        List<List<String>> twins = new ArrayList<>();
        List<String> plain = new ArrayList<>();
        for (String id : ids) {
            String key = keyOf(id);
            if (key.equals(id)) {
                plain.add(id);
            } else {
                Optional.ofNullable(byKey.putIfAbsent(key, id)).ifPresent(other -> twins.add(List.of(other, id)));
            }
        }
        plain.stream().filter(byKey::containsKey).forEach(id -> twins.add(List.of(id, byKey.getOrDefault(id, ""))));
        return twins;
    }

    private static String keyOf(String id) {
        if (!id.startsWith("0") && isDigits(id)) {
            return id;
        }
        String folded = Names.fold(GAPS.matcher(id).replaceAll(" ").trim());
        if (!NUMBER.matcher(folded).matches()) {
            return folded;
        }
        BigDecimal number = new BigDecimal(folded.replace(',', '.')).stripTrailingZeros();
        // Sections 1.1 and 1.10 are two.
        return number.scale() > 0 ? folded : number.toPlainString();
    }

    private static boolean isDigits(String id) {
        for (int i = 0; i < id.length(); i++) {
            if (id.charAt(i) < '0' || id.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** As Kumu writes them: with bars between them, and one of them a node elsewhere. */
    private static List<String> joined(List<String> ids) {
        List<String> barred = ids.stream().filter(id -> id.indexOf('|') > 0).collect(Collectors.toList());
        Set<String> all = barred.isEmpty() ? Set.of() : Set.copyOf(ids);
        barred.removeIf(id -> Arrays.stream(id.split("\\|")).map(String::trim).noneMatch(all::contains));
        return barred;
    }

    private static List<String> rounded(List<String> ids) {
        List<String> shown = ids.stream()
                .filter(id -> id.indexOf('+') > 0 && SHOWN.matcher(id).matches())
                .collect(Collectors.toList());
        List<String> lengthy = ids.stream()
                .filter(id -> id.length() > KEPT_DIGITS && isDigits(id))
                .collect(Collectors.toList());
        return shown.isEmpty()
                        && lengthy.stream()
                                .allMatch(id -> id.substring(KEPT_DIGITS).matches("0+"))
                ? lengthy
                : shown;
    }
}
