package org.gephi.plugins.interdiction.graph.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Rows;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.jspecify.annotations.Nullable;

/** The result columns of the nodes or of the edges: which are ours, which may be replaced, and their cells. */
final class ResultTable {
    private final GraphModel model;
    private final Table table;
    private final boolean ofNodes;
    private final WorkspaceState state;
    private final Indexing indexing;

    ResultTable(GraphModel model, Table table, WorkspaceState state, Indexing indexing) {
        this.model = model;
        this.table = table;
        this.state = state;
        this.indexing = indexing;
        ofNodes = Columns.isNodeTable(table);
    }

    /** A set that the caller may change. */
    private Set<ResultColumn> wanted(Study study) {
        return study.columns(ofNodes);
    }

    void checkWritable(Study study) {
        refuseToOverwriteInput(study);
        String noun = ofNodes ? "node" : "edge";
        for (ResultColumn column : wanted(study)) {
            if (column.hasCommonName() && table.hasColumn(column.id) && !own().containsKey(column)) {
                throw new InputException("Your " + noun + " column \"" + column.id
                        + "\" is in the way: the result has a column of that id. It will"
                        + " not be replaced: copy it to another name and delete it.");
            } else if (table.hasColumn(column.id) && column.in(table).isEmpty()) {
                throw new InputException("The " + noun + " column \"" + column.id + "\" is in the way: it holds "
                        + table.getColumn(column.id).getTypeClass().getSimpleName()
                        + " values, and the result needs a " + column.type.getSimpleName()
                        + " column of that id. It will not be replaced: copy it to another name and delete it.");
            }
        }
    }

    private void refuseToOverwriteInput(Study study) {
        Set<ResultColumn> replaced = wanted(study);
        replaced.addAll(outdated(study).keySet());
        for (ResultColumn column : replaced) {
            if (column.in(table).filter(study.reader::reads).isPresent()) {
                throw new InputException("The column \"" + column.id
                        + "\" is an input of this run, and its result would replace it. Copy it to"
                        + " another name, and use the copy.");
            }
        }
    }

    /** Those that a run fills or empties. Any that had to be made go into {@code added}. */
    Map<ResultColumn, Column> columnsFor(Study study, List<Column> added) {
        Map<ResultColumn, Column> columns = outdated(study);
        for (ResultColumn kind : wanted(study)) {
            if (!table.hasColumn(kind.id)) {
                added.add(add(kind, kind.id));
            }
            columns.put(kind, table.getColumn(kind.id));
        }
        return columns;
    }

    /** A result replaces the last of its family. One that has roles also takes a plan's place. */
    private Map<ResultColumn, Column> outdated(Study study) {
        Map<ResultColumn, Column> columns = own();
        boolean hasRoles = wanted(study).contains(ResultColumn.ROLE);
        columns.keySet()
                .removeIf(column -> KnownResults.familyOf(column).equals(Family.PLANS)
                        ? !hasRoles
                        : !KnownResults.familyOf(column).equals(study.question.get(Registry.ANALYSIS).family));
        return columns;
    }

    /** Those written in this workspace, or all of a result that came in with an imported file. */
    Map<ResultColumn, Column> own() {
        boolean imported = ResultColumn.ROLE.in(table).isPresent() && !state.owns(ofNodes, ResultColumn.ROLE);
        Map<ResultColumn, Column> columns = new TreeMap<>(ResultColumn.ORDER);
        for (ResultColumn column : KnownResults.COLUMNS) {
            if ((imported && !column.equals(ResultColumn.LABEL) && (!column.hasCommonName() || matchesRoles(column)))
                    || state.owns(ofNodes, column)) {
                column.in(table).ifPresent(found -> columns.put(column, found));
            }
        }
        return columns;
    }

    /** Whether a column of a common name says just what the roles beside it do, and so came with them. */
    private boolean matchesRoles(ResultColumn kind) {
        Column roles = ResultColumn.ROLE.in(table).orElseThrow();
        if (kind.recogniser().isPresent()) {
            return kind.in(table)
                    .filter(column -> kind.recogniser()
                            .get()
                            .test(
                                    column,
                                    element -> Optional.ofNullable(element.getAttribute(roles))
                                            .map(any -> KnownResults.roleOf(element, roles))))
                    .isPresent();
        }
        ResultColumn witness = kind.witness().orElseThrow();
        Role role = witness.marks().orElseThrow();
        Column flags = witness.in(table).orElse(null);
        Element[] elements = elements();
        // A column that is false throughout fits any roles, and one of another game shows that the result is not of
        // this one.
        return flags != null
                && Arrays.stream(elements).anyMatch(element -> Boolean.TRUE.equals(element.getAttribute(flags)))
                && KnownResults.ofOtherGames(kind)
                        .flatMap(other -> other.in(table).stream())
                        .allMatch(other ->
                                Arrays.stream(elements).allMatch(element -> element.getAttribute(other) == null))
                && Arrays.stream(elements).allMatch(element -> {
                    Role own = KnownResults.roleOf(element, roles);
                    boolean flagged = Boolean.TRUE.equals(element.getAttribute(flags));
                    // Being interdicted or protected replaces the role of being used.
                    return own.equals(role)
                            ? flagged
                            : !flagged
                                    || (role.style.isUsed()
                                            && (own.style.isInterdicted() || own.style == Style.PROTECTED));
                });
    }

    /** Fills the columns that are wanted, and empties whatever else an earlier run left in them and in the others. */
    void write(Study study, Layer layer, Map<ResultColumn, Column> columns) {
        Set<ResultColumn> wanted = wanted(study);
        Column[] targets = columns.values().toArray(Column[]::new);
        List<IntFunction<@Nullable Object>> cells = columns.keySet().stream()
                .map(kind -> wanted.contains(kind) ? layer.cellsOf(kind) : Layer.EMPTY)
                .collect(Collectors.toList());
        BitSet used = new BitSet();
        // Element by element, since on a large graph most of the time goes to fetching each from memory.
        for (int row = 0; row < layer.elements.size(); row++) {
            Element element = layer.elements.get(row);
            used.set(element.getStoreId());
            for (int i = 0; i < targets.length; i++) {
                ResultColumn.put(element, targets[i], cells.get(i).apply(row));
            }
        }
        int all = ofNodes ? model.getGraph().getNodeCount() : model.getGraph().getEdgeCount();
        for (Element element : used.cardinality() == all ? new Element[0] : elements()) {
            if (!used.get(element.getStoreId())) {
                Arrays.stream(targets).forEach(column -> ResultColumn.put(element, column, null));
            }
        }
    }

    /** What {@link #write} would put into each column, by its id. */
    Map<String, Function<Element, @Nullable Object>> overlay(Study study, Layer layer) {
        Rows rows = new Rows(layer.elements);
        Map<String, Function<Element, @Nullable Object>> overlay = new LinkedHashMap<>();
        outdated(study).keySet().forEach(kind -> overlay.put(kind.id, element -> null));
        for (ResultColumn kind : wanted(study)) {
            IntFunction<@Nullable Object> cells = layer.cellsOf(kind);
            overlay.put(kind.id, element -> {
                int row = rows.of(element);
                return row < 0 ? null : ResultColumn.cellFor(cells.apply(row));
            });
        }
        return overlay;
    }

    void removeOwn() {
        own().values().forEach(table::removeColumn);
    }

    /** Mends the columns of a project that was saved without their index, or with infinite cells. */
    void upgrade() {
        Element[] elements = elements();
        own().forEach((kind, old) -> {
            if (!old.isIndexed()) {
                Object[] cells = Arrays.stream(elements)
                        .map(element -> element.getAttribute(old))
                        .toArray();
                Column column = old;
                if (isIndexed(kind)) {
                    table.removeColumn(old);
                    column = add(kind, Columns.titleOf(old));
                }
                for (int i = 0; i < cells.length; i++) {
                    ResultColumn.put(elements[i], column, cells[i]);
                }
            }
        });
    }

    private Column add(ResultColumn kind, String title) {
        return table.addColumn(kind.id, title, kind.type, Origin.DATA, null, isIndexed(kind));
    }

    private boolean isIndexed(ResultColumn kind) {
        return indexing.covers(kind.type, model.getGraph().getEdgeCount());
    }

    private Element[] elements() {
        return ofNodes
                ? model.getGraph().getNodes().toArray()
                : model.getGraph().getEdges().toArray();
    }
}
