package org.gephi.plugins.interdiction.graph.result;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.AnswerList;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.FormerRoute;
import org.gephi.plugins.interdiction.graph.answer.Hazards;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Widths;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.jspecify.annotations.Nullable;

/**
 * An answer as a project holds it: all that people see of it, with nodes and edges by their ids. The names of the
 * fields are part of the stored format.
 */
final class StoredAnswer {
    private final Map<String, List<String>> question;
    /** A checksum of each other file that the question reads, by its name. */
    private final Map<String, Long> files;

    private final String title;
    private final String asked;
    private final String lead;
    private final String detail;
    private final String caption;
    private final String proof;
    private final Outcome outcome;
    private final String badge;
    private final String reply;
    private final List<String> explanations;
    private final List<String> notes;
    private final List<String> warnings;
    private final List<TextTable> tables;
    private final Map<String, String> used;
    private final List<String> markHeader;
    private final List<StoredMark> marks;
    private final List<Meaning> legend;
    private final StoredLayer nodes;
    private final StoredLayer edges;
    private final @Nullable Chart chart;
    private final @Nullable Chart trace;

    /** The id of the column that gives the widths, and its meaning; or empty. */
    private final List<String> widths;

    private final @Nullable String formerRoute;

    /** The plans or the scenarios, and which of them is shown. */
    private final @Nullable TextTable list;

    private final int shownInList;
    private final @Nullable Hazards hazards;

    /** A role, and what the legend calls it. */
    private static final class Meaning {
        final Role role;
        final String text;

        Meaning(Role role, String text) {
            this.role = role;
            this.text = text;
        }
    }

    private static final class StoredMark {
        final String number;
        final Role role;
        final boolean onNodes;
        final List<String> ids;
        final List<String> cells;

        StoredMark(Mark mark) {
            number = mark.number;
            role = mark.role;
            onNodes = mark.elements.get(0) instanceof Node;
            ids = idsOf(mark.elements.stream());
            cells = mark.cells;
        }
    }

    private static final class StoredLayer {
        /** Null if all were used. */
        final @Nullable List<String> ids;

        /** The ids of the elements that have each style, by their label in the role column. */
        final Map<Style, Map<String, List<String>>> roles = new EnumMap<>(Style.class);

        /** The ids of the columns that were read. */
        final List<String> read;

        StoredLayer(Layer layer, int all, Table table, GraphReader reader) {
            ids = layer.elements.size() == all ? null : idsOf(layer.elements.stream());
            layer.roles.forEach((index, role) -> roles.computeIfAbsent(role.style, any -> new TreeMap<>())
                    .computeIfAbsent(role.label, any -> new ArrayList<>())
                    .add(String.valueOf(layer.elements.get(index).getId())));
            read = new Columns(table)
                    .all().stream().filter(reader::reads).map(Column::getId).collect(Collectors.toList());
        }

        <T extends Element> List<T> usedOf(T[] all) {
            Set<String> wanted = ids == null ? null : Set.copyOf(ids);
            return Arrays.stream(all)
                    .filter(element -> wanted == null || wanted.contains(String.valueOf(element.getId())))
                    .collect(Collectors.toList());
        }

        /** Returns each element's index by its id. */
        Map<String, Integer> fill(Layer layer, Cells cells) {
            Map<String, Integer> index = new HashMap<>();
            layer.elements.forEach(element -> index.put(String.valueOf(element.getId()), index.size()));
            roles.forEach((style, byLabel) -> byLabel.forEach((label, own) -> own.stream()
                    .map(index::get)
                    .filter(Objects::nonNull)
                    .forEach(at -> layer.roles.put(at, new Role(label, style)))));
            read.stream()
                    .flatMap(id -> cells.columns().all().stream()
                            .filter(column -> column.getId().equals(id)))
                    .forEach(cells::noteUse);
            return index;
        }
    }

    StoredAnswer(Shown shown, GraphModel model) {
        Answer answer = shown.answer;
        question = shown.question.settings().toMap();
        title = answer.title;
        asked = answer.question;
        lead = answer.lead;
        detail = answer.sentence.substring(lead.length()).trim();
        caption = answer.caption;
        proof = answer.proof;
        outcome = answer.outcome;
        badge = answer.badge;
        files = checksums(shown.question);
        reply = answer.reply;
        explanations = answer.explanations;
        notes = answer.notes;
        warnings = answer.warnings;
        tables = answer.tables;
        used = new LinkedHashMap<>(answer.used);
        markHeader = answer.markHeader;
        marks = answer.marks.stream().map(StoredMark::new).collect(Collectors.toList());
        legend = answer.legend.entrySet().stream()
                .map(entry -> new Meaning(entry.getKey(), entry.getValue()))
                .collect(Collectors.toList());
        nodes = new StoredLayer(answer.nodes, model.getGraph().getNodeCount(), model.getNodeTable(), shown.reader);
        edges = new StoredLayer(answer.edges, model.getGraph().getEdgeCount(), model.getEdgeTable(), shown.reader);
        chart = answer.part(Chart.class).orElse(null);
        trace = shown.trace().orElse(null);
        hazards = answer.part(Hazards.class).orElse(null);
        list = answer.part(AnswerList.class).map(own -> own.table).orElse(null);
        shownInList = answer.part(AnswerList.class).map(own -> own.shown).orElse(0);
        widths = answer.part(Widths.class)
                .map(own -> List.of(own.column.id, own.meaning))
                .orElse(List.of());
        formerRoute = answer.part(FormerRoute.class).map(own -> own.column.id).orElse(null);
    }

    private static List<String> idsOf(Stream<? extends Element> elements) {
        return elements.map(element -> String.valueOf(element.getId())).collect(Collectors.toList());
    }

    /** A file that cannot be read has none: a project may be opened far from its trips. */
    private static Map<String, Long> checksums(Question question) {
        Map<String, Long> sums = new TreeMap<>();
        question.files().forEach(name -> {
            try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(Path.of(name)), new CRC32())) {
                in.transferTo(OutputStream.nullOutputStream());
                sums.put(name, in.getChecksum().getValue());
            } catch (IOException | InvalidPathException e) {
                sums.remove(name);
            }
        });
        return sums;
    }

    /** On the graph that was saved with it; empty if another input has changed since. Nothing is solved. */
    Optional<Shown> restore(GraphModel model) {
        Question restored = new Question(Registry.ROOTS, new Settings(question));
        Map<String, Long> now = checksums(restored);
        if (now.entrySet().stream()
                .anyMatch(file ->
                        !files.getOrDefault(file.getKey(), file.getValue()).equals(file.getValue()))) {
            return Optional.empty();
        }
        return GraphReader.read(model, restored, KnownResults::isResult, reader -> {
            now.keySet().forEach(name -> reader.watch(Path.of(name)));
            Answer.Draft draft = new Answer.Draft(
                    nodes.usedOf(model.getGraph().getNodes().toArray()), edges.usedOf(reader.edges()), reader.labels);
            Map<String, Integer> nodeIndex = nodes.fill(draft.nodes, reader.nodeCells);
            Map<String, Integer> edgeIndex = edges.fill(draft.edges, reader.cellsOf(reader.edges()));
            for (StoredMark mark : marks) {
                List<Element> elements = mark.ids.stream()
                        .map((mark.onNodes ? nodeIndex : edgeIndex)::get)
                        .<Element>map((mark.onNodes ? draft.nodes : draft.edges).elements::get)
                        .collect(Collectors.toList());
                draft.marks.add(new Mark(mark.number, mark.role, elements, mark.cells));
            }
            addWords(draft);
            addPictures(draft, model.getEdgeTable());
            Shown shown = new Shown(restored, reader, List.of(), new Answer(draft));
            Optional.ofNullable(trace).ifPresent(shown::setTrace);
            return Optional.of(shown);
        });
    }

    private void addWords(Answer.Draft draft) {
        draft.title = title;
        draft.question = asked;
        draft.lead = lead;
        draft.detail = detail;
        draft.caption = caption;
        draft.proof = proof;
        draft.outcome = outcome;
        draft.badge = badge;
        draft.reply = reply;
        draft.markHeader = markHeader;
        draft.explanations.addAll(explanations);
        draft.notes.addAll(notes);
        draft.warnings.addAll(warnings);
        draft.tables.addAll(tables);
        Optional.ofNullable(list)
                .ifPresent(table -> draft.parts.add(new AnswerList(table, shownInList, Optional.empty())));
        draft.used.putAll(used);
    }

    /** What a figure draws from cells is in the graph's columns. */
    private void addPictures(Answer.Draft draft, Table table) {
        legend.forEach(meaning -> draft.legend.put(meaning.role, meaning.text));
        Optional.ofNullable(chart).ifPresent(draft.parts::add);
        Optional.ofNullable(hazards).ifPresent(draft.parts::add);
        Function<String, Optional<ResultColumn>> load = id -> KnownResults.column(id)
                .flatMap(kind -> kind.in(table).map(column -> {
                    Object[] cells = draft.edges.elements.stream()
                            .map(edge -> edge.getAttribute(column))
                            .toArray();
                    draft.edges.put(kind, edge -> cells[edge]);
                    return kind;
                }));
        widths.stream().findFirst().flatMap(load).ifPresent(kind -> draft.parts.add(new Widths(kind, widths.get(1))));
        Optional.ofNullable(formerRoute).flatMap(load).ifPresent(kind -> draft.parts.add(new FormerRoute(kind)));
    }
}
