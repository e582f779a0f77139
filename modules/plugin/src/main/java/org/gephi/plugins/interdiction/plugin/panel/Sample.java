package org.gephi.plugins.interdiction.plugin.panel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.common.Messages;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.project.api.Workspace;

/** The samples that the NBM carries, each with a question worth asking. */
enum Sample {
    RAILWAY("china-rail.gexf", "30", "Beijing", "Urumqi"),
    TOWNS("ten-towns.gexf", "4", "Castle", "Harbour"),
    TRIPS("river-town.graphml", "6", "") {
        @Override
        void fill(Settings form) throws IOException {
            form.who = Settings.Who.TRIP_FILE;
            form.trips = unpack("river-town-trips.csv").toString();
            form.bothWays = true;
        }
    },
    WATER("waterworks.gexf", "3", "City", "Lake", "Wells") {
        @Override
        void fill(Settings form) throws IOException {
            super.fill(form);
            form.who = Settings.Who.FLOW;
        }
    };

    private final String file;
    private final String budget;
    private final String sink;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> sources;

    Sample(String file, String budget, String sink, String... sources) {
        this.file = file;
        this.budget = budget;
        this.sink = sink;
        this.sources = List.of(sources);
    }

    void fill(Settings form) throws IOException {
        form.sources.addAll(sources);
        form.sinks.add(sink);
    }

    /** In a workspace of its own, and solved. */
    void open() {
        try {
            Path path = unpack(file);
            ReadOptions options = ResultColumn.readOptions();
            Workspace workspace = GraphFiles.add(path, options, warning -> {});
            WorkspaceState.of(workspace).setOrigin(options.arguments(path));
            Settings form = new Settings();
            form.budget = budget;
            fill(form);
            WorkspaceState.of(workspace).setSettings(form);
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
        try (InputStream in = Sample.class.getResourceAsStream("samples/" + name)) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }
}
