package org.gephi.plugins.interdiction.plugin.form;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;

/** All that folds away. */
final class MoreRows {
    private static final Settings.Find[] QUESTIONS = {
        Settings.Find.BUDGET, Settings.Find.TARGET, Settings.Find.CURVE, Settings.Find.PROTECTION_CURVE
    };

    final JPanel panel;
    private final Rows rows;
    private final Catalogue catalogue;

    MoreRows(Rows rows, MainRows main, Exports exports) {
        this.rows = rows;
        catalogue = rows.catalogue;
        panel = rows.newPanel();
        rows.add(
                "question",
                Rows.PLANS,
                rows.choice(
                        QUESTIONS,
                        value -> Texts.get("question." + value),
                        form -> form.question,
                        (form, find) -> form.question = find));
        rows.addWide(
                Rows.ALWAYS,
                rows.check(
                        "onNodes",
                        form -> form.sensorsOnNodes,
                        (form, on) -> main.change(form, changed -> changed.sensorsOnNodes = on)));
        rows.addWide(
                form -> form.who != Settings.Who.FLOW,
                rows.check(
                        "probabilities",
                        form -> form.probabilities,
                        (form, on) -> main.change(form, changed -> changed.probabilities = on)));
        rows.addWide(
                form -> !catalogue.isMostlyTwoWay,
                rows.check("bothWays", form -> form.bothWays, (form, on) -> form.bothWays = on));
        rows.addWide(Rows.PLANS, rows.check("essential", form -> form.essential, (form, on) -> form.essential = on));
        rows.add("protectionPrice", Rows.PLANS, rows.amount(form -> form.sensorsOnNodes, form -> form.protectionPrice));
        addHinted(
                "strandedCost",
                Rows.ENDS.negate(),
                form -> form.strandedCost,
                (form, text) -> form.strandedCost = text);
        addHinted("sample", Rows.ENDS.negate(), form -> form.sample, (form, text) -> form.sample = text);
        addHinted("seed", Rows.ENDS.negate(), form -> form.seed, (form, text) -> form.seed = text);
        addEnds(
                "more.sources",
                form -> form.sources,
                form -> form.sourcesWhere,
                (form, text) -> form.sourcesWhere = text);
        addEnds("more.sinks", form -> form.sinks, form -> form.sinksWhere, (form, text) -> form.sinksWhere = text);
        addTripFile();
        addWays();
        addColumns();
        addSolver();
        rows.addHeading("export", Rows.PLANS);
        rows.addWide(
                Rows.PLANS,
                Widgets.line(
                        Widgets.smallButton("export.model", event -> exports.saveModel(panel)),
                        rows.when(
                                form -> exports.hasCurve(),
                                Widgets.smallButton("export.curve", event -> exports.saveCurve(panel))),
                        rows.when(
                                form -> exports.hasTrips(),
                                Widgets.smallButton("export.trips", event -> exports.saveTrips(panel)))));
    }

    private void addHinted(
            String key, Predicate<Settings> shown, Function<Settings, String> get, BiConsumer<Settings, String> set) {
        rows.add(key, shown, Widgets.hinted(rows.text(get, set), key));
    }

    /** All but the first of a list, and those that a column names. */
    private void addEnds(
            String key,
            Function<Settings, List<String>> ends,
            Function<Settings, String> where,
            BiConsumer<Settings, String> setWhere) {
        rows.addHeading(key, Rows.ENDS);
        NodePicker picker = new NodePicker(
                catalogue.index,
                id -> rows.rework(form -> {
                    List<String> all = ends.apply(form);
                    all.addAll(id.isEmpty() || all.contains(id) ? List.of() : List.of(id));
                }));
        JList<NodeIndex.Entry> list = new JList<>();
        list.setCellRenderer(Widgets.plainRenderer(String::valueOf));
        list.setVisibleRowCount(3);
        rows.onLoad(form -> {
            picker.show("");
            list.setListData(
                    ends.apply(form).stream().skip(1).map(catalogue.index::get).toArray(NodeIndex.Entry[]::new));
        });
        rows.add("more.add", Rows.ENDS, picker);
        picker.setName(key);
        Predicate<Settings> several = Rows.ENDS.and(form -> ends.apply(form).size() > 1);
        panel.add(
                rows.when(
                        several,
                        Widgets.smallButton(
                                "more.remove",
                                event -> rows.rework(form -> list.getSelectedValuesList()
                                        .forEach(node -> ends.apply(form).remove(node.id))))),
                "top");
        panel.add(rows.when(several, new JScrollPane(list)), "w 40:80:, wrap");
        Function<Settings, String[]> parts =
                form -> (where.apply(form).contains("=") ? where.apply(form) : "=").split("=", 2);
        JTextField value = rows.text(
                form -> parts.apply(form)[1], (form, text) -> setWhere.accept(form, parts.apply(form)[0] + "=" + text));
        rows.add(
                "more.where",
                Rows.ENDS,
                rows.column(
                        form -> catalogue.attributes(true),
                        form -> parts.apply(form)[0],
                        (form, name) -> setWhere.accept(form, name + "=" + value.getText())),
                Widgets.label("more.is", value),
                value);
    }

    private void addTripFile() {
        Predicate<Settings> shown = form -> form.who == Settings.Who.TRIP_FILE;
        rows.addHeading("tripFile", shown);
        addHinted("tripSheet", shown, form -> form.tripColumns.sheet, (form, text) -> form.tripColumns.sheet = text);
        addHinted("tripOrigin", shown, form -> form.tripColumns.origin, (form, text) -> form.tripColumns.origin = text);
        addHinted(
                "tripDestination",
                shown,
                form -> form.tripColumns.destination,
                (form, text) -> form.tripColumns.destination = text);
        addHinted("tripWeight", shown, form -> form.tripColumns.weight, (form, text) -> form.tripColumns.weight = text);
        rows.add(
                "nodeKey",
                shown,
                rows.column(
                        form -> Stream.concat(Stream.of("id", "label"), catalogue.attributes(true)),
                        form -> form.nodeKey,
                        (form, name) -> form.nodeKey = name));
    }

    private void addWays() {
        rows.addHeading("ways", Rows.ALWAYS);
        rows.addWide(
                Rows.ALWAYS, rows.check("undirected", form -> form.undirected, (form, on) -> form.undirected = on));
        rows.add(
                "directionColumn",
                Rows.ALWAYS,
                rows.column(
                        form -> catalogue.attributes(false),
                        form -> form.directionColumn,
                        (form, name) -> form.directionColumn = name));
        rows.add(
                "reverseCost",
                Rows.ALWAYS,
                rows.column(
                        form -> catalogue.numbers(false),
                        form -> form.reverseCost,
                        (form, name) -> form.reverseCost = name));
        rows.addWide(
                Rows.ALWAYS,
                rows.check("mergeDuplicates", form -> form.mergeDuplicates, (form, on) -> form.mergeDuplicates = on));
    }

    private void addColumns() {
        rows.addHeading("already", Rows.ALWAYS);
        rows.add(
                "existing",
                Rows.ALWAYS,
                rows.column(
                        form -> catalogue.flags(form.sensorsOnNodes),
                        form -> form.existing,
                        (form, name) -> form.existing = name));
        rows.add(
                "forbidden",
                Rows.ALWAYS,
                rows.column(
                        form -> catalogue.flags(form.sensorsOnNodes),
                        form -> form.forbidden,
                        (form, name) -> form.forbidden = name));
        rows.add(
                "noThrough",
                Rows.ALWAYS,
                rows.column(
                        form -> catalogue.flags(true), form -> form.noThrough, (form, name) -> form.noThrough = name));
        rows.addHeading("names", Rows.ALWAYS);
        rows.add(
                "nodeLabel",
                Rows.ALWAYS,
                rows.column(
                        form -> catalogue.attributes(true),
                        form -> form.nodeLabel,
                        (form, name) -> form.nodeLabel = name));
        rows.add(
                "edgeLabel",
                Rows.ALWAYS,
                rows.column(
                        form -> catalogue.attributes(false),
                        form -> form.edgeLabel,
                        (form, name) -> form.edgeLabel = name));
        rows.addHeading("empty", Rows.ALWAYS);
        addFallback("empty.plain", Rows.ALWAYS, form -> form.plain);
        addFallback("empty.guarded", Rows.ALWAYS, form -> form.interdicted);
        addFallback("empty.price", Rows.PLANS, form -> form.price);
        addFallback("empty.protection", Rows.PLANS, form -> form.protectionPrice);
    }

    private void addFallback(String key, Predicate<Settings> shown, Function<Settings, Settings.Value> value) {
        rows.add(
                key,
                shown,
                rows.text(form -> value.apply(form).fallback, (form, text) -> value.apply(form).fallback = text));
    }

    private void addSolver() {
        rows.addHeading("solver", Rows.ALWAYS);
        rows.add(
                "method",
                Rows.PLANS,
                rows.choice(
                        Method.values(),
                        value -> Texts.get("method." + value),
                        form -> form.method,
                        (form, method) -> form.method = method));
        rows.add("timeLimit", Rows.ALWAYS, rows.text(form -> form.timeLimit, (form, text) -> form.timeLimit = text));
        addHinted("threads", Rows.ALWAYS, form -> form.threads, (form, text) -> form.threads = text);
        rows.addWide(Rows.PLANS, rows.check("highlight", form -> form.highlight, (form, on) -> form.highlight = on));
        rows.addWide(
                Rows.PLANS,
                rows.check("pullTogether", form -> form.pullTogether, (form, on) -> form.pullTogether = on));
    }
}
