package org.gephi.plugins.interdiction.plugin.open;

import java.awt.Component;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.map.PointJoin;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.analysis.scenario.ScenarioType;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.plugins.interdiction.plugin.common.Messages;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.project.api.Workspace;

/** Asks for further layers of a map: points for its nodes, or polygons as scenarios. */
public final class MapLayers {
    private MapLayers() {}

    private static List<String> choose(Component parent, String title) {
        JFileChooser chooser = new JFileChooser(OpenExactly.lastFolder());
        chooser.setDialogTitle(Texts.get(title));
        chooser.setMultiSelectionEnabled(true);
        chooser.setFileFilter(
                new FileNameExtensionFilter(Texts.get("open.maps"), "geojson", "json", "gpkg", "shp", "zip", "csv"));
        return chooser.showOpenDialog(SwingUtilities.getWindowAncestor(parent)) == JFileChooser.APPROVE_OPTION
                ? Arrays.stream(chooser.getSelectedFiles())
                        .map(File::getAbsolutePath)
                        .collect(Collectors.toList())
                : List.of();
    }

    public static void addPoints(Component parent, Workspace workspace) {
        List<String> files = choose(parent, "points.title");
        if (!files.isEmpty()) {
            Background.runLong(() -> join(files, workspace));
        }
    }

    private static void join(List<String> files, Workspace workspace) {
        try {
            List<String> messages = new ArrayList<>();
            PointJoin.apply(new Results(workspace).model(), files, new ReadOptions(), messages::add);
            WorkspaceState state = WorkspaceState.of(workspace);
            if (!state.origin().isEmpty()) {
                state.setOrigin(Stream.concat(
                                state.origin().stream(),
                                files.stream().flatMap(file -> Stream.of(ReadingOptions.POINTS.flag(), file)))
                        .collect(Collectors.toList()));
            }
            Messages.warning(String.join("\n\n", messages));
        } catch (InputException e) {
            Messages.error(e.getMessage());
        } catch (IOException e) {
            Messages.error(Texts.get("open.failed", String.join(", ", files), e));
        }
    }

    public static void addScenarios(Component parent, Session session) {
        List<String> files = choose(parent, "scenario.file.title");
        if (!files.isEmpty()) {
            session.change(form -> form.add(ScenarioType.SCENARIOS, files));
        }
    }
}
