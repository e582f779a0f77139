package org.gephi.plugins.interdiction.plugin.form;

import java.awt.Insets;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.ButtonGroup;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.filechooser.FileNameExtensionFilter;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.graph.question.Effect;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;

/** The question in plain words: which game, who travels, what a sensor does, protection and the budget. */
final class MainRows {
    private static final Settings.Who[] TRIPS = {
        Settings.Who.ALL_PAIRS, Settings.Who.TRIP_FILE, Settings.Who.TRIP_TYPE, Settings.Who.TRIP_COLUMN
    };

    final JPanel panel;
    final NodePicker source;
    private final Rows rows;
    private final Catalogue catalogue;

    MainRows(Rows rows, Optional<JComponent> belowEnds) {
        this.rows = rows;
        catalogue = rows.catalogue;
        panel = rows.newPanel();
        addGames();
        source = addEnd("source", form -> form.sources);
        addEnd("sink", form -> form.sinks);
        belowEnds.ifPresent(part -> rows.addWide(Rows.ENDS, part));
        addTrips();
        addCosts();
        rows.add(
                "protect",
                is(Settings.Find.BUDGET).or(is(Settings.Find.CURVE)),
                Widgets.hinted(rows.text(form -> form.protect, (form, text) -> form.protect = text), "protect"));
        rows.add(
                "budget",
                is(Settings.Find.BUDGET).or(is(Settings.Find.PROTECTION_CURVE)),
                rows.text(form -> form.budget, (form, text) -> form.budget = text));
        rows.add(
                "target", is(Settings.Find.TARGET), rows.text(form -> form.target, (form, text) -> form.target = text));
        rows.addRange("budgets", is(Settings.Find.CURVE), form -> form.budgets, (form, text) -> form.budgets = text);
        rows.addRange(
                "protects",
                is(Settings.Find.PROTECTION_CURVE),
                form -> form.protects,
                (form, text) -> form.protects = text);
        rows.addWide(
                form -> catalogue.isFiltered(),
                rows.check("wholeGraph", form -> form.wholeGraph, (form, on) -> form.wholeGraph = on));
        rows.addWide(
                Rows.PLANS.negate(),
                rows.check("highlight.ranking", form -> form.highlight, (form, on) -> form.highlight = on));
    }

    private static Predicate<Settings> is(Settings.Find question) {
        return form -> form.question == question;
    }

    private void addGames() {
        JPanel games = new JPanel(new MigLayout("insets 0, gap 1, fillx"));
        ButtonGroup group = new ButtonGroup();
        for (Settings.Who game : List.of(Settings.Who.INVADER, Settings.Who.ALL_PAIRS, Settings.Who.FLOW)) {
            JToggleButton button = Widgets.tipped(new JToggleButton(Texts.get("game." + game)), "game." + game);
            Predicate<Settings> chosen = form -> game == (form.who.hasEnds() ? form.who : Settings.Who.ALL_PAIRS);
            button.setMargin(new Insets(2, 2, 2, 2));
            button.addItemListener(event -> {
                if (button.isSelected() && !chosen.test(rows.draft())) {
                    rows.rework(form -> change(form, changed -> {
                        changed.who = game;
                        changed.trips = "";
                        changed.probabilities &= game != Settings.Who.FLOW;
                    }));
                }
            });
            rows.onLoad(form -> group.setSelected(button.getModel(), chosen.test(form)));
            group.add(button);
            games.add(button, "growx, wmin 30");
        }
        rows.addWide(Rows.ALWAYS, games);
    }

    /** Costs that mean something else after a change start afresh. */
    void change(Settings form, Consumer<Settings> change) {
        Measure measure = Measure.of(form);
        boolean onNodes = form.sensorsOnNodes;
        change.accept(form);
        if (measure != Measure.of(form)) {
            form.plain = new Settings.Value();
        }
        if (onNodes != form.sensorsOnNodes) {
            form.price = new Settings.Value();
            form.protectionPrice = new Settings.Value();
            form.existing = "";
            form.forbidden = "";
            form.forced.clear();
            form.banned.clear();
        }
        if (measure != Measure.of(form) || onNodes != form.sensorsOnNodes) {
            form.interdicted = new Settings.Value();
            form.effect = Effect.TOTAL;
            catalogue.fillCosts(form, true);
        }
    }

    /** The first of a list. It may be blank while there are more. */
    private NodePicker addEnd(String key, Function<Settings, List<String>> ends) {
        NodePicker picker = new NodePicker(
                catalogue.index,
                id -> rows.edit(form -> {
                    List<String> all = ends.apply(form);
                    all.subList(0, Math.min(1, all.size())).clear();
                    all.add(0, id);
                }));
        rows.onLoad(form -> picker.show(ends.apply(form).stream().findFirst().orElse("")));
        rows.add(key, Rows.ENDS, picker);
        return picker;
    }

    private void addTrips() {
        rows.add(
                "who",
                Rows.ENDS.negate(),
                rows.choice(TRIPS, value -> Texts.get("who." + value), form -> form.who, (form, who) -> {
                    form.who = who;
                    form.trips = "";
                }));
        JTextField file = rows.text(form -> form.trips, (form, text) -> form.trips = text);
        rows.add(
                "trips.TRIP_FILE",
                form -> form.who == Settings.Who.TRIP_FILE,
                file,
                Widgets.smallButton("trips.browse", event -> browse(file)));
        for (Settings.Who kind : List.of(Settings.Who.ALL_PAIRS, Settings.Who.TRIP_TYPE, Settings.Who.TRIP_COLUMN)) {
            rows.add(
                    "trips." + kind,
                    form -> form.who == kind,
                    rows.column(
                            form -> kind == Settings.Who.TRIP_TYPE
                                    ? catalogue.edgeTypes.stream()
                                    : catalogue.numbers(kind == Settings.Who.ALL_PAIRS),
                            form -> form.who == kind ? form.trips : "",
                            (form, name) -> form.trips = name));
        }
    }

    private void browse(JTextField file) {
        JFileChooser chooser = new JFileChooser(new File(file.getText()).getParentFile());
        chooser.setFileFilter(new FileNameExtensionFilter(Texts.get("trips.files"), "csv", "tsv", "txt", "tntp"));
        if (chooser.showOpenDialog(panel) == JFileChooser.APPROVE_OPTION) {
            file.setText(chooser.getSelectedFile().getPath());
        }
    }

    private void addCosts() {
        JLabel plain = rows.add("plain", Rows.ALWAYS, rows.amount(form -> false, form -> form.plain));
        JComboBox<Effect> effect = rows.choice(
                Effect.values(),
                value -> Texts.get("effect." + value + "." + Measure.of(rows.draft())),
                form -> form.effect,
                (form, chosen) -> form.effect = chosen);
        rows.add("effect", Rows.ALWAYS, effect);
        JLabel interdicted = rows.add(
                "guarded",
                form -> form.effect != Effect.CLOSES,
                rows.amount(form -> form.sensorsOnNodes, form -> form.interdicted));
        rows.onLoad(form -> {
            plain.setText(Texts.get("plain." + Measure.of(form)));
            interdicted.setText(Texts.get("guarded." + form.effect));
            effect.repaint();
        });
        rows.add("price", Rows.PLANS, rows.amount(form -> form.sensorsOnNodes, form -> form.price));
        rows.addWide(
                form -> catalogue.isMostlyTwoWay,
                rows.check("bothWays.offer", form -> form.bothWays, (form, on) -> form.bothWays = on));
    }
}
