package org.gephi.plugins.interdiction.plugin.panel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.swing.AbstractButton;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.game.Sample;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.plugins.interdiction.plugin.common.Messages;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.project.api.Workspace;

/** Opens the samples that the NBM carries. */
final class Samples {
    private Samples() {}

    /** One for each sample, made from its label. */
    static <B extends AbstractButton> List<B> buttons(Function<String, B> newButton) {
        List<B> buttons = new ArrayList<>();
        for (GameType game : Registry.GAMES) {
            for (Sample sample : game.samples()) {
                B button =
                        Widgets.described(newButton.apply(sample.label), "sample." + sample.file, sample.description);
                button.addActionListener(event -> Background.runLong(() -> open(game, sample)));
                buttons.add(button);
            }
        }
        return buttons;
    }

    /** In a workspace of its own, and solved. */
    private static void open(GameType game, Sample sample) {
        try {
            Path path = unpack(sample.file);
            Workspace workspace = GraphFiles.add(path, KnownResults.readOptions(new Settings()), warning -> {});
            WorkspaceState.of(workspace).setOrigin(ReadingOptions.arguments(path, new Settings()));
            Settings settings = QuestionPanel.coloured(sample.settings.copy().set(Registry.GAME, game));
            for (Option<?> option : Registry.OPTIONS) {
                if (option.namesFile() && settings.has(option)) {
                    settings.set(option, unpack(settings.text(option)).toString());
                }
            }
            WorkspaceState.of(workspace).setSettings(settings);
            Session.of(workspace).change(asked -> {});
        } catch (IOException e) {
            Messages.error(Texts.get("sample.failed", e));
        }
    }

    /** Into Gephi's own folder, where a saved project and a copied command will still find it. */
    private static Path unpack(String name) throws IOException {
        Path home = Path.of(System.getProperty("netbeans.user", System.getProperty("java.io.tmpdir")));
        Path file =
                Files.createDirectories(home.resolve("interdiction-samples")).resolve(name);
        try (InputStream in = Samples.class.getResourceAsStream("samples/" + name)) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }
}
