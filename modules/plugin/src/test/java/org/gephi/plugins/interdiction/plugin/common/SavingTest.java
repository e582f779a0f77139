package org.gephi.plugins.interdiction.plugin.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.demand.TripOptions;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class SavingTest {
    @TempDir
    Path folder;

    @Test
    void noExportMayReplaceAnInput() throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "Source,Target\na,b\n");
        Path trips = Files.writeString(folder.resolve("trips.csv"), "Origin,Destination\na,b\n");
        Path other = Files.writeString(folder.resolve("other.csv"), "old");
        Workspace workspace = new TestGraph().workspace;
        Settings form = Registry.inferred(new Settings().set(TripOptions.FILE, trips.toString()));
        WorkspaceState.of(workspace).setSettings(form);
        Saving saving = new Saving(workspace);
        assertThat(saving.isInput(edges)).isFalse();
        Lookup.getDefault().lookup(ProjectController.class).setSource(workspace, "edges.csv");
        assertThat(saving.isInput(edges)).isTrue();
        WorkspaceState.of(workspace).setOrigin(ReadingOptions.arguments(edges, new Settings()));
        assertThat(saving.isInput(Files.createSymbolicLink(folder.resolve("link.csv"), edges)))
                .isTrue();
        assertThat(saving.isInput(folder.resolve(".").resolve("trips.csv"))).isTrue();
        assertThat(saving.isInput(other)).isFalse();
    }
}
