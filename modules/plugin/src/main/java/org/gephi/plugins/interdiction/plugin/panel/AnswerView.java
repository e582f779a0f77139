package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.live.Choices;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.plugins.interdiction.plugin.live.Status;

/** The answer in a sentence, what must be read with it, a legend, and the plan. */
final class AnswerView extends JPanel {
    private static final int SWATCH = 10;

    private final JTextArea message = prose("panel.message");
    private final JTextArea sentence = prose("panel.sentence");
    private final JTextArea notes = prose("panel.notes");
    private final JButton release;
    private final FindingsView findings;
    private final JPanel legend = new JPanel(new MigLayout("insets 0, wrap 2, gap 8 0"));
    private final PlanTable table;
    private final JScrollPane scroll;
    private Optional<Answer> shown = Optional.empty();
    private boolean isCurrent = true;
    private String hint = "";

    AnswerView(Session session) {
        super(new MigLayout("insets 0, fillx, wrap 1, hidemode 3, gapy 5", "[grow, fill]"));
        table = new PlanTable(session);
        findings = new FindingsView(session);
        scroll = new JScrollPane(table);
        release = Widgets.smallButton("pins.release", event -> session.change(Choices::release));
        sentence.setFont(sentence.getFont().deriveFont(Font.BOLD));
        List.of(new JSeparator(), message, release, sentence, findings, notes, legend)
                .forEach(part -> add(part, "wmin 40"));
        add(scroll, "w 40:40:, h 90:90:, pushy, growy");
        showAnswer();
    }

    private static JTextArea prose(String name) {
        JTextArea area = Widgets.prose("");
        area.setName(name);
        // Or each new text would scroll the panel to itself.
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        return area;
    }

    void follow(Settings form) {
        release.setVisible(Choices.areMadeIn(form));
        release.setText(Texts.get(
                "pins.count",
                form.get(SiteOptions.FORCE).size(),
                form.get(SiteOptions.FORBID).size()));
        hint = Texts.get(
                TerminalOptions.areMissingIn(new Question(Registry.ROOTS, form)) ? "panel.start" : "panel.ready");
    }

    void show(Status status) {
        put(
                message,
                status.message.isEmpty() && (status.answer.isEmpty() || !status.isCurrent) ? hint : status.message);
        message.setForeground(Widgets.textColor(status.phase == Status.Phase.FAULTY));
        legend.setVisible(status.isColoured);
        findings.show(status.findings);
        if (!status.answer.equals(shown) || status.isCurrent != isCurrent) {
            shown = status.answer;
            isCurrent = status.isCurrent;
            showAnswer();
        }
    }

    private static void put(JTextArea area, String text) {
        area.setText(text);
        area.setVisible(!text.isEmpty());
    }

    private void showAnswer() {
        put(
                sentence,
                shown.map(answer -> isCurrent ? answer.sentence : Texts.get("panel.outdated", answer.sentence))
                        .orElse(""));
        sentence.setForeground(isCurrent ? Widgets.textColor(false) : UIManager.getColor("Label.disabledForeground"));
        put(
                notes,
                shown.filter(answer -> isCurrent)
                        .map(answer -> (answer.proof + " " + String.join(" ", answer.notes)).trim())
                        .orElse(""));
        legend.removeAll();
        shown.stream()
                .flatMap(answer -> answer.legend.keySet().stream())
                .filter(role -> !role.equals(Role.OTHER))
                .forEach(role -> legend.add(
                        Widgets.compact(new JLabel(role.shortLabel, swatch(role.style), JLabel.LEADING)), "wmin 30"));
        scroll.setVisible(shown.isPresent() && isCurrent);
        shown.ifPresent(table::show);
        Widgets.compact(table.getTableHeader());
        revalidate();
        repaint();
    }

    private static Icon swatch(Style role) {
        BufferedImage image = new BufferedImage(SWATCH, SWATCH, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(role.color());
        graphics.fillRect(0, 0, SWATCH, SWATCH);
        graphics.dispose();
        return new ImageIcon(image);
    }
}
