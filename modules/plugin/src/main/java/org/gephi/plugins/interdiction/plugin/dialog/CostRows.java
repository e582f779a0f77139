package org.gephi.plugins.interdiction.plugin.dialog;

import java.util.Optional;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.graph.question.Effect;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.plugin.common.Texts;

/** The three costs, each a column or a number. Their wording and their choices follow the kind of game. */
final class CostRows {
    private final Catalogue catalogue;
    private final JComboBox<String> price = amountBox();
    private final JComboBox<String> plain = amountBox();
    private final JComboBox<String> guarded = Widgets.tipped(amountBox(), "guarded");
    private final JComboBox<String> protectionPrice = amountBox();
    private final JLabel plainLabel = Widgets.label("plain", plain);
    private final JComboBox<Effect> effect;
    private Measure measure = Measure.COST;

    /** A ranking asks for no price. */
    CostRows(Catalogue catalogue, JPanel form, boolean ranks) {
        this.catalogue = catalogue;
        effect = Widgets.choice(Effect.values(), value -> Texts.get("effect." + value + "." + measure));
        effect.addItemListener(event -> guarded.setEnabled(Widgets.selected(effect) != Effect.CLOSES));
        form.add(Widgets.heading("costs"), "span, gaptop 8");
        if (!ranks) {
            Widgets.addRow(form, "price", price);
        }
        form.add(plainLabel);
        form.add(plain, "wmin 60, wrap");
        form.add(Widgets.tipped(effect, "effect"), "growx");
        form.add(guarded, "wmin 60, wrap");
    }

    private static JComboBox<String> amountBox() {
        JComboBox<String> box = Widgets.textChoice();
        box.setEditable(true);
        return box;
    }

    /** Where the settings leave a cost to the default, shows what that is. */
    void load(Settings settings) {
        measure = Measure.of(settings);
        boolean onNodes = settings.sensorsOnNodes;
        plainLabel.setText(Texts.get("plain." + measure));
        Optional<String> total = catalogue.conventional(onNodes, measure.total.conventionalColumn);
        fill(
                price,
                onNodes,
                settings.price,
                catalogue.conventional(onNodes, Columns.PRICE).orElse("1"));
        fill(
                plain,
                false,
                settings.plain,
                catalogue.conventional(false, measure.plain.conventionalColumn).orElse("1"));
        fill(
                protectionPrice,
                onNodes,
                settings.protectionPrice,
                catalogue.conventional(onNodes, Columns.PROTECTION_PRICE).orElse("1"));
        fill(guarded, onNodes, settings.guarded, total.orElse(""));
        boolean closesByDefault = settings.effect == Effect.TOTAL && settings.guarded.text.isBlank() && total.isEmpty();
        effect.setSelectedItem(closesByDefault ? Effect.CLOSES : settings.effect);
        // The box has measured the other game's wording.
        effect.setRenderer(effect.getRenderer());
    }

    private void fill(JComboBox<String> box, boolean ofNodes, Settings.Value value, String usual) {
        box.setModel(new DefaultComboBoxModel<>(catalogue.amounts(ofNodes).toArray(String[]::new)));
        box.setSelectedItem(value.text.isBlank() ? usual : value.text);
    }

    /** The price of protection is chosen as a sensor's is. */
    JComboBox<String> protectionPrice() {
        return protectionPrice;
    }

    void store(Settings settings) {
        settings.protectionPrice.text = text(protectionPrice);
        settings.price.text = text(price);
        settings.plain.text = text(plain);
        settings.guarded.text = text(guarded);
        settings.effect = Widgets.selected(effect);
    }

    private static String text(JComboBox<String> box) {
        return ((JTextField) box.getEditor().getEditorComponent()).getText().trim();
    }
}
