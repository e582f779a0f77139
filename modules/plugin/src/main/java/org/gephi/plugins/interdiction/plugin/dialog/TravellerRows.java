package org.gephi.plugins.interdiction.plugin.dialog;

import java.awt.Component;
import java.io.File;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.plugin.common.Texts;

/** Who travels: one invader's two ends, or where the trips come from. Only the rows that apply are shown. */
final class TravellerRows {
    final NodePicker source;

    private final Catalogue catalogue;
    private final JComboBox<Settings.Who> who =
            Widgets.choice(Settings.Who.values(), value -> Texts.get("who." + value));
    private final NodePicker sink;
    private final JTextField file = new JTextField();
    private final Map<Settings.Who, JComboBox<String>> choices = new EnumMap<>(Settings.Who.class);
    private final JTextField strandedCost = Widgets.hinted(new JTextField(), "strandedCost");
    private final JTextField sample = Widgets.hinted(new JTextField(), "sample");
    private final Map<JComponent, Predicate<Settings.Who>> shownFor = new HashMap<>();

    TravellerRows(Catalogue catalogue, JPanel form) {
        this.catalogue = catalogue;
        source = new NodePicker(catalogue.index);
        sink = new NodePicker(catalogue.index);
        Widgets.addRow(form, "who", who);
        addRow(form, "source", source, Settings.Who::hasEnds);
        addRow(form, "sink", sink, Settings.Who::hasEnds);
        addRow(
                form,
                "trips.TRIP_FILE",
                Widgets.line(Widgets.tipped(file, "trips.file"), Widgets.button("trips.browse", event -> browse(form))),
                Settings.Who.TRIP_FILE::equals);
        for (Settings.Who kind : List.of(Settings.Who.ALL_PAIRS, Settings.Who.TRIP_TYPE, Settings.Who.TRIP_COLUMN)) {
            JComboBox<String> choice = Widgets.textChoice();
            choices.put(kind, choice);
            addRow(form, "trips." + kind, choice, kind::equals);
        }
        addRow(
                form,
                "stranded",
                Widgets.line(Widgets.tipped(strandedCost, "strandedCost"), Widgets.label("sample", sample), sample),
                kind -> !kind.hasEnds());
        who.addItemListener(event -> showRows());
    }

    private void addRow(JPanel form, String key, JComponent field, Predicate<Settings.Who> shown) {
        shownFor.put(Widgets.addRow(form, key, field), shown);
        shownFor.put(field, shown);
    }

    private void showRows() {
        shownFor.forEach((part, shown) -> part.setVisible(shown.test(Widgets.selected(who))));
    }

    boolean isFlow() {
        return Widgets.selected(who) == Settings.Who.FLOW;
    }

    /** For when the user turns from travellers to a flow, or back. */
    void onFlowChange(Runnable action) {
        who.addItemListener(event -> {
            if (event.getItem() == Settings.Who.FLOW) {
                action.run();
            }
        });
    }

    private void browse(Component parent) {
        JFileChooser chooser = new JFileChooser(new File(file.getText()).getParentFile());
        chooser.setFileFilter(new FileNameExtensionFilter(Texts.get("trips.files"), "csv", "tsv", "txt", "tntp"));
        if (chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION) {
            file.setText(chooser.getSelectedFile().getPath());
        }
    }

    /** Takes the first source and the first sink. */
    void load(Settings settings) {
        who.setSelectedItem(settings.who);
        settings.sources.stream().limit(1).forEach(id -> source.show(catalogue.node(id), id));
        settings.sinks.stream().limit(1).forEach(id -> sink.show(catalogue.node(id), id));
        file.setText(settings.who == Settings.Who.TRIP_FILE ? settings.trips : "");
        choices.forEach((kind, choice) -> Widgets.offer(
                choice,
                kind == Settings.Who.TRIP_TYPE
                        ? catalogue.edgeTypes()
                        : catalogue.numbers(kind == Settings.Who.ALL_PAIRS),
                kind == settings.who ? settings.trips : ""));
        strandedCost.setText(settings.strandedCost);
        sample.setText(settings.sample);
        showRows();
    }

    void store(Settings settings) {
        settings.who = Widgets.selected(who);
        if (settings.who.hasEnds()) {
            Stream.of(source.value()).filter(name -> !name.isEmpty()).forEach(settings.sources::add);
            Stream.of(sink.value()).filter(name -> !name.isEmpty()).forEach(settings.sinks::add);
        } else {
            JComboBox<String> choice = choices.get(settings.who);
            settings.trips = choice == null ? file.getText() : Widgets.selected(choice);
            settings.strandedCost = strandedCost.getText();
            settings.sample = sample.getText();
        }
    }
}
