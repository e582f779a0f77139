package org.gephi.plugins.interdiction.graph.analysis.scenario;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.answer.Hazards;
import org.gephi.plugins.interdiction.graph.read.Amounts;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** Finds the sites that a scenario hits. Call it under the graph's lock. */
final class ScenarioReader {
    private static final Pattern TEST = Pattern.compile("(.+?)\\s*(>=|<=|!=|==|[<>=])\\s*(.*)", Pattern.DOTALL);

    private static final Map<String, IntPredicate> COMPARISONS = Map.of(
            ">",
            order -> order > 0,
            ">=",
            order -> order >= 0,
            "<",
            order -> order < 0,
            "<=",
            order -> order <= 0,
            "=",
            order -> order == 0,
            "==",
            order -> order == 0,
            "!=",
            order -> order != 0);

    /** Of the scenarios that are files, by their text. */
    final Map<String, Hazards> hazards = new HashMap<>();

    private final GraphSites sites;
    private final Snapshot snapshot;
    private final Cells cells;
    private final int[] siteOf;
    private final BitSet never;
    private final Map<String, double[]> numbers = new HashMap<>();
    private final Map<String, Optional<Column>> columns = new HashMap<>();

    /** The sites must not be groups. */
    ScenarioReader(GraphSites sites) {
        this.sites = sites;
        snapshot = sites.snapshot;
        cells = sites.cells;
        siteOf = sites.siteByMember();
        never = sites.neverInterdicted();
    }

    /** In ascending order, without those that cannot fail and those that have failed already. */
    int[] read(String text) {
        BitSet rows = ListedScenario.parse(text)
                .map(this::listed)
                .orElseGet(() ->
                        ScenarioType.isFile(text) && cells.columns().find(text).isEmpty()
                                ? touched(text)
                                : tested(text));
        int[] failed = IntArrays.toSet(rows.stream().map(row -> siteOf[row]).toArray()).stream()
                .filter(site -> Double.isFinite(sites.model.price(site)))
                .toArray();
        if (failed.length == 0 && rows.stream().noneMatch(row -> sites.model.exists(siteOf[row]))) {
            throw hitsNothing(
                    text,
                    rows.isEmpty()
                            ? "no " + cells.columns().noun() + " in use is in it"
                            : "it has only what cannot fail here, on " + cells.list(rows, row -> ""));
        } else if (rows.intersects(never) && !sites.kind.equals(SiteKind.FACILITIES)) {
            snapshot.reader.notes.add(
                    "Some of what the scenarios hit cannot be interdicted in this question, and so does not fail.");
        }
        return failed;
    }

    private static InputException hitsNothing(String text, String cause) {
        return new InputException("The scenario \"" + ListedScenario.nameOf(text) + "\" hits nothing: " + cause
                + ". Change it, or leave it out.");
    }

    /** Where edges fail, a node stands for all of its own. */
    private BitSet listed(ListedScenario scenario) {
        InputException.require(
                scenario.ofNodes || !sites.kind.isNodes(),
                "The scenario \"" + scenario.name + "\" lists edges, but here " + sites.nouns
                        + " fail. Attack edges, or leave it out.");
        Cells table = scenario.ofNodes ? snapshot.reader.nodeCells : cells;
        Set<String> missing = new LinkedHashSet<>(scenario.ids);
        Set<String> wanted = Set.copyOf(missing);
        BitSet rows = IntArrays.toSet(IntStream.range(0, table.size())
                .filter(row -> wanted.contains(table.id(row)))
                .toArray());
        rows.stream().forEach(row -> missing.remove(table.id(row)));
        String lacking = "The scenario \"" + scenario.name + "\" lists "
                + Names.count(missing.size(), table.columns().noun()) + " that the network in use does not have: "
                + Names.some(missing) + ".";
        InputException.require(
                missing.isEmpty() || !snapshot.reader.question.get(NetworkOptions.NAMES_ARE_TYPED),
                lacking + " Give ids that it has.");
        if (!missing.isEmpty()) {
            snapshot.reader.notes.add(lacking);
        }
        Topology graph = snapshot.topology;
        return table.equals(cells)
                ? rows
                : IntArrays.toSet(IntStream.range(0, cells.size())
                        .filter(edge -> rows.get(graph.tail(edge)) || rows.get(graph.head(edge)))
                        .toArray());
    }

    private BitSet touched(String name) {
        HazardFile file = new HazardFile(sites, name);
        hazards.put(name, file.outlines);
        return file.rows;
    }

    private BitSet tested(String text) {
        Matcher test = TEST.matcher(text);
        if (!test.matches() || cells.columns().find(text).isPresent()) {
            Column column = columnOf(text);
            InputException.require(
                    !column.isNumber()
                            || Arrays.stream(numbersOf(column, text))
                                    .allMatch(cell -> cell == 0 || cell == 1 || Double.isNaN(cell)),
                    "The " + cells.describe(column) + " holds numbers, and not true and false. Give a test, such as "
                            + text + ">0.");
            BitSet rows = cells.flags(text);
            if (rows.isEmpty()) {
                throw hitsNothing(text, "the " + cells.describe(column) + " is nowhere true");
            }
            return rows;
        }
        Column column = columnOf(test.group(1));
        boolean isEquality = test.group(2).endsWith("=") && !test.group(2).matches("[<>]=");
        IntPredicate holds = COMPARISONS.getOrDefault(test.group(2), order -> false);
        return isEquality && !column.isNumber()
                ? byText(text, column, holds, test.group(3))
                : byNumber(text, column, holds, test.group(3));
    }

    private Column columnOf(String name) {
        return columns.computeIfAbsent(name, cells.columns()::find).orElseGet(() -> {
            Cells others = sites.kind.pick(snapshot.edgeCells, snapshot.reader.nodeCells);
            if (others.columns().find(name).isPresent()) {
                throw new InputException(
                        "\"" + name + "\" is a column of the "
                                + others.columns().noun() + "s, but here " + sites.nouns + " fail. Attack "
                                + others.columns().noun() + "s, or choose another column.",
                        SiteOptions.KIND.flag());
            }
            return cells.columns().get(name);
        });
    }

    private BitSet byText(String text, Column column, IntPredicate holds, String wanted) {
        List<String> texts = cells.noteUse(column).stream()
                .map(cell -> Objects.toString(cell, ""))
                .collect(Collectors.toList());
        BitSet rows = IntArrays.toSet(IntStream.range(0, texts.size())
                .filter(row -> holds.test(Cells.says(texts.get(row), wanted.trim()) ? 0 : 1))
                .toArray());
        if (rows.isEmpty()) {
            throw hitsNothing(text, "the " + cells.describe(column) + " has " + Names.some(new LinkedHashSet<>(texts)));
        }
        return rows;
    }

    /** An empty cell passes no test. */
    private BitSet byNumber(String text, Column column, IntPredicate holds, String limitText) {
        double[] values = numbersOf(column, text);
        double limit = NumberStyle.parseAlone(limitText.trim());
        InputException.require(
                !Double.isNaN(limit),
                "The scenario \"" + text + "\" compares numbers with \"" + limitText
                        + "\", which is none. Write a number, such as 0.3.");
        BitSet rows = new BitSet();
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row]) && holds.test(Double.compare(values[row] + 0.0, limit + 0.0))) {
                rows.set(row);
            }
        }
        if (rows.isEmpty()) {
            DoubleSummaryStatistics range =
                    Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
            throw hitsNothing(
                    text,
                    "the " + cells.describe(column)
                            + (range.getCount() == 0
                                    ? " is empty"
                                    : " runs from " + Decimals.format(range.getMin()) + " to "
                                            + Decimals.format(range.getMax())));
        }
        return rows;
    }

    private double[] numbersOf(Column column, String text) {
        return numbers.computeIfAbsent(column.getId(), any -> {
            BitSet others = new BitSet();
            double[] values = Amounts.numbers(cells, column, others);
            if (!others.isEmpty()) {
                throw new InputException(
                        "The scenario \"" + text + "\" compares numbers, but the " + cells.describe(column)
                                + " holds text on " + cells.list(others, row -> "\"" + cells.get(row, column) + "\"")
                                + ". Test text with = or !=, or choose a column of numbers.");
            }
            return values;
        });
    }
}
