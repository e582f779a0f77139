package org.gephi.plugins.interdiction.graph.result;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.files.common.TemporaryFiles;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.preview.Highlight;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** What the plugin keeps for one workspace, and saves with the project as versioned JSON. */
public final class WorkspaceState implements Highlight.Keeper {
    static final int VERSION = 1;

    private static final Gson GSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    private Settings settings = new Settings();
    /** Those of Critical Links. */
    private Settings rankingSettings = Settings.usual(Settings.Find.RANKING);

    private final OriginalLook look = new OriginalLook();
    private final OriginalView view = new OriginalView();
    private String curveCsv = "";

    /**
     * The file that the graph was read from by our own readers, and the options for that; empty if Gephi imported it.
     */
    private List<String> origin = List.of();

    private transient volatile Optional<Shown> shown = Optional.empty();

    /** The ids of the columns that runs have written, so that no column of the user's is taken for one. */
    private final Set<String> nodeColumns = new TreeSet<>();

    private final Set<String> edgeColumns = new TreeSet<>();
    private transient @Nullable Path chartFile;
    private transient Optional<Consumer<Consumer<List<String>>>> trips = Optional.empty();

    public static synchronized WorkspaceState of(Workspace workspace) {
        WorkspaceState state = workspace.getLookup().lookup(WorkspaceState.class);
        if (state == null) {
            state = new WorkspaceState();
            workspace.add(state);
        }
        return state;
    }

    static WorkspaceState fromJson(String json) {
        return GSON.fromJson(json, WorkspaceState.class);
    }

    synchronized String toJson() {
        synchronized (look) {
            look.prepareToSave();
            return GSON.toJson(this);
        }
    }

    public synchronized Settings settings() {
        return settings.copy();
    }

    public synchronized Settings rankingSettings() {
        return rankingSettings.copy();
    }

    /** Keeps them for plans or for rankings, whichever they ask for. */
    public synchronized void setSettings(Settings changed) {
        if (changed.question == Settings.Find.RANKING) {
            rankingSettings = changed.copy();
        } else {
            settings = changed.copy();
        }
    }

    /** The last run's trips, row by row. They are not saved with the project. */
    public synchronized Optional<Consumer<Consumer<List<String>>>> trips() {
        return trips;
    }

    synchronized void setTrips(Optional<Consumer<Consumer<List<String>>>> rows) {
        trips = rows;
    }

    /** The last run's budget curve; empty if it had none. */
    public synchronized String curveCsv() {
        return curveCsv;
    }

    public synchronized void setCurveCsv(String csv) {
        curveCsv = csv;
    }

    /** Gephi's report can show a picture only from a file. Each workspace reuses one. */
    public synchronized Path chartFile() throws IOException {
        if (chartFile == null) {
            chartFile = TemporaryFiles.create(".png");
            chartFile.toFile().deleteOnExit();
        }
        return chartFile;
    }

    public synchronized List<String> origin() {
        return List.copyOf(origin);
    }

    public synchronized void setOrigin(List<String> fileAndOptions) {
        origin = List.copyOf(fileAndOptions);
    }

    /** The last answer that was written. It is not saved with the project. */
    public Optional<Shown> shown() {
        return shown;
    }

    void setShown(Optional<Shown> latest) {
        shown = latest;
    }

    OriginalView view() {
        return view;
    }

    OriginalLook look() {
        return look;
    }

    synchronized boolean owns(boolean nodeTable, ResultColumn column) {
        return (nodeTable ? nodeColumns : edgeColumns).contains(column.id());
    }

    synchronized void own(boolean nodeTable, ResultColumn column) {
        (nodeTable ? nodeColumns : edgeColumns).add(column.id());
    }

    synchronized void disownColumns() {
        nodeColumns.clear();
        edgeColumns.clear();
    }
}
