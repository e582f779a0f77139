package org.gephi.plugins.interdiction.plugin.open;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.util.prefs.Preferences;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.plugins.interdiction.plugin.common.Messages;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.form.FormRows;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;

/** Asks for a file, and how to read it. */
@ActionID(category = "File", id = "org.gephi.plugins.interdiction.open")
@ActionRegistration(displayName = Texts.BUNDLE + "#open")
@ActionReference(path = "Menu/File", position = 310)
public final class OpenExactly implements ActionListener {
    private static final String FOLDER = "folder";

    @Override
    public void actionPerformed(ActionEvent event) {
        Preferences preferences = NbPreferences.forModule(OpenExactly.class);
        JFileChooser chooser = new JFileChooser(lastFolder());
        FormRows rows = new FormRows(ReadingOptions.ALL, GraphOutline.NONE, () -> {});
        JPanel form = rows.newAccessory(new Settings());
        chooser.setDialogTitle(Texts.get("open.title"));
        chooser.setFileFilter(new FileNameExtensionFilter(Texts.get("open.networks"), GraphFiles.extensions()));
        chooser.setAccessory(form);
        if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
            preferences.put(FOLDER, chooser.getCurrentDirectory().getPath());
            start(chooser.getSelectedFile().toPath(), form, rows.draft());
        }
    }

    static @Nullable String lastFolder() {
        return NbPreferences.forModule(OpenExactly.class).get(FOLDER, null);
    }

    private static void start(Path file, JPanel form, Settings settings) {
        try {
            Opening opening = new Opening(file, settings.copy());
            Background.runLong(() ->
                    opening.run(refusal -> SwingUtilities.invokeLater(() -> askAgain(file, form, settings, refusal))));
        } catch (InputException e) {
            askAgain(file, form, settings, e);
        }
    }

    /** Where an option would mend it, the options come with the message. */
    private static void askAgain(Path file, JPanel form, Settings settings, InputException refusal) {
        if (refusal.option().isEmpty()) {
            Messages.error(refusal.getMessage());
            return;
        }
        JPanel panel = new JPanel(new MigLayout("insets 10, wrap 1, fill", "[grow, fill]"));
        panel.add(Widgets.scrolling(Widgets.prose(refusal.getMessage())), "w 480, h 110, grow, push");
        panel.add(form);
        if (NotifyDescriptor.OK_OPTION.equals(
                DialogDisplayer.getDefault().notify(new DialogDescriptor(panel, Texts.get("open.title"))))) {
            start(file, form, settings);
        }
    }
}
