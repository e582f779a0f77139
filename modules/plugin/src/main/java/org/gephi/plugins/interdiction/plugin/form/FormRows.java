package org.gephi.plugins.interdiction.plugin.form;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.FormSettings;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.plugin.common.Widgets;

/**
 * Lays out the declared rows of some options, keeps them in step with the settings, and shows each only while it
 * applies.
 */
public final class FormRows {
    private static final int ACCESSORY_WIDTH = 290;

    final GraphOutline outline;

    /** Which of a choice's alternatives its list has. */
    final Predicate<Alternative> offered;

    private final List<Option<?>> roots;
    private final Runnable onEdit;
    private final List<Map.Entry<Option<?>, Consumer<Settings>>> loaders = new ArrayList<>();
    private final List<Consumer<Settings>> refreshers = new ArrayList<>();
    private final Map<JComponent, BooleanSupplier> shownWhen = new LinkedHashMap<>();
    private Settings draft = new Settings();
    private List<Option<?>> applying = List.of();
    private boolean loading;

    public FormRows(List<Option<?>> roots, GraphOutline outline, Runnable onEdit) {
        this(roots, outline, any -> true, onEdit);
    }

    FormRows(List<Option<?>> roots, GraphOutline outline, Predicate<Alternative> offered, Runnable onEdit) {
        this.roots = roots;
        this.offered = offered;
        this.outline = outline;
        this.onEdit = onEdit;
    }

    /** The rows of some sections. After each section, the host may add rows of its own. */
    public JPanel newPanel(Predicate<Section> wanted, NodeIndex nodes, BiConsumer<Section, JPanel> afterSection) {
        JPanel panel = new JPanel(new MigLayout("insets 0, fillx, hidemode 3, gap 4 3", "[][grow, fill]"));
        Map<Section, Map<Row, Option<?>>> sections =
                new TreeMap<>(Comparator.<Section>comparingInt(section -> section.position)
                        .thenComparing(section -> section.heading));
        for (Option<?> option : Option.withAllBelow(roots)) {
            option.rows.stream()
                    .filter(row -> wanted.test(row.section))
                    .forEach(row -> sections.computeIfAbsent(row.section, any -> new LinkedHashMap<>())
                            .put(row, option));
        }
        sections.forEach((section, rows) -> {
            if (!section.heading.isEmpty()) {
                panel.add(
                        when(
                                () -> rows.entrySet().stream().anyMatch(row -> shows(row.getValue(), row.getKey())),
                                Widgets.heading(section.heading)),
                        "span, gaptop 6, wmin 40");
            }
            rows.forEach((row, option) -> new Controls(this, panel, option, row).add(nodes));
            afterSection.accept(section, panel);
        });
        return panel;
    }

    /** All rows, for the side of a file chooser. */
    public JPanel newAccessory(Settings settings) {
        JPanel form = newPanel(Section::isForFiles, NodeIndex.NONE, (section, panel) -> {});
        form.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 0));
        form.setPreferredSize(new Dimension(ACCESSORY_WIDTH, form.getPreferredSize().height));
        load(settings);
        return form;
    }

    /** With all that has been typed, also in rows that are hidden now. */
    public Settings draft() {
        return draft;
    }

    public void load(Settings settings) {
        draft = settings;
        reload(option -> true);
    }

    private void reload(Predicate<Option<?>> wanted) {
        loading = true;
        loaders.stream()
                .filter(loader -> wanted.test(loader.getKey()))
                .forEach(loader -> loader.getValue().accept(draft));
        loading = false;
        refresh();
    }

    void onLoad(Option<?> option, Consumer<Settings> loader) {
        loaders.add(Map.entry(option, loader));
    }

    /** For what depends on other options than its own. */
    void onRefresh(Consumer<Settings> action) {
        refreshers.add(action);
    }

    /** For what the user is typing, whose own control must be left alone. */
    void typed(Option<?> option, List<String> texts) {
        edit(settings -> settings.set(option, texts), other -> !other.equals(option));
    }

    void edit(Consumer<Settings> change) {
        edit(change, option -> true);
    }

    private void edit(Consumer<Settings> change, Predicate<Option<?>> reloaded) {
        if (!loading) {
            new FormSettings(roots, outline).edit(draft, change);
            reload(reloaded);
            onEdit.run();
        }
    }

    void refresh() {
        applying = Option.applying(roots, draft);
        refreshers.forEach(action -> action.accept(draft));
        shownWhen.forEach((part, shown) -> part.setVisible(shown.getAsBoolean()));
    }

    boolean applies(Option<?> option) {
        return applying.contains(option);
    }

    boolean shows(Option<?> option, Row row) {
        return applies(option) && row.condition.test(draft, outline);
    }

    <C extends JComponent> C when(BooleanSupplier shown, C part) {
        shownWhen.put(part, shown);
        return part;
    }
}
