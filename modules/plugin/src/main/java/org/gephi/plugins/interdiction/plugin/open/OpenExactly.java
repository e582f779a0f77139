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
import org.gephi.plugins.interdiction.plugin.common.Background;
import org.gephi.plugins.interdiction.plugin.common.Messages;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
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
        JFileChooser chooser = new JFileChooser(preferences.get(FOLDER, null));
        ReadingForm form = new ReadingForm();
        chooser.setDialogTitle(Texts.get("open.title"));
        chooser.setFileFilter(new FileNameExtensionFilter(Texts.get("open.networks"), GraphFiles.extensions()));
        chooser.setAccessory(form);
        if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
            preferences.put(FOLDER, chooser.getCurrentDirectory().getPath());
            start(chooser.getSelectedFile().toPath(), form);
        }
    }

    private static void start(Path file, ReadingForm form) {
        try {
            Opening opening = new Opening(file, form.options());
            Background.runLong(
                    () -> opening.run(refusal -> SwingUtilities.invokeLater(() -> askAgain(file, form, refusal))));
        } catch (InputException e) {
            askAgain(file, form, e);
        }
    }

    /** Where an option would mend it, the options come with the message. */
    private static void askAgain(Path file, ReadingForm form, InputException refusal) {
        if (refusal.option().isEmpty()) {
            Messages.error(refusal.getMessage());
            return;
        }
        JPanel panel = new JPanel(new MigLayout("insets 10, wrap 1, fill", "[grow, fill]"));
        panel.add(Widgets.scrolling(Widgets.prose(refusal.getMessage())), "w 480, h 110, grow, push");
        panel.add(form);
        if (NotifyDescriptor.OK_OPTION.equals(
                DialogDisplayer.getDefault().notify(new DialogDescriptor(panel, Texts.get("open.title"))))) {
            start(file, form);
        }
    }
}
