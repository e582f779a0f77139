package org.gephi.plugins.interdiction.graph.result;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.TemporaryFiles;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.preview.Highlight;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** What the plugin keeps for one workspace, and saves with the project as versioned JSON. */
public final class WorkspaceState implements Highlight.Keeper {
    static final int VERSION = 2;

    private static final String FIGURE = "figure";
    private static final Gson GSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    /** By the key of their family, as {@link Settings#toMap} gives them; and those of the figure. */
    private final Map<String, Map<String, List<String>>> settings = new TreeMap<>();

    /** The key of the family that was last asked for, which the panel shows. */
    private String family = Family.PLANS.key;

    /** Set only while the state is being saved or opened. */
    private @Nullable StoredAnswer answer;

    private final OriginalLook look = new OriginalLook();
    private final OriginalView view = new OriginalView();
    /** The last answer's {@linkplain DataFile#isStored stored} tables as CSV, by name. */
    private final Map<String, String> tables = new TreeMap<>();

    /**
     * The file that the graph was read from by our own readers, and the options for that; empty if Gephi imported it.
     */
    private List<String> origin = List.of();

    private transient volatile Optional<Shown> shown = Optional.empty();

    /** The ids of the columns that runs have written, so that no column of the user's is taken for one. */
    private final Set<String> nodeColumns = new TreeSet<>();

    private final Set<String> edgeColumns = new TreeSet<>();
    /** What was shown when the question last changed. */
    private transient volatile @Nullable Object superseded;

    private transient @Nullable Path chartFile;
    private transient Map<DataFile, AtomicFile.Text> files = Map.of();

    public static synchronized WorkspaceState of(Workspace workspace) {
        WorkspaceState state = workspace.getLookup().lookup(WorkspaceState.class);
        if (state == null) {
            state = new WorkspaceState();
            workspace.add(state);
        }
        return state;
    }

    static WorkspaceState fromJson(JsonElement json) {
        return GSON.fromJson(json, WorkspaceState.class);
    }

    /** With the answer, unless it is out of date or its search goes on. */
    String toJson(GraphModel model) {
        StoredAnswer current = shown.filter(
                        last -> !last.isUnfinished() && !isSuperseded(shown) && last.reader.isUnchanged())
                .map(last -> new StoredAnswer(last, model))
                .orElse(null);
        synchronized (this) {
            synchronized (look) {
                look.prepareToSave();
                answer = current;
                String json = GSON.toJson(this);
                answer = null;
                return json;
            }
        }
    }

    /** Once the graph has been read. */
    void restoreAnswer(GraphModel model) {
        StoredAnswer stored = answer;
        answer = null;
        shown = Optional.ofNullable(stored).flatMap(own -> own.restore(model));
    }

    /** Those of the panel. */
    public synchronized Settings settings() {
        return settings(Registry.ANALYSES.stream()
                .map(analysis -> analysis.family)
                .filter(own -> own.key.equals(family))
                .findAny()
                .orElse(Family.PLANS));
    }

    public synchronized Settings figureSettings() {
        return new Settings(settings.getOrDefault(FIGURE, Map.of()));
    }

    public synchronized void setFigureSettings(Settings changed) {
        settings.put(FIGURE, changed.toMap());
    }

    public synchronized Settings settings(Family wanted) {
        return Registry.blank(wanted).setAll(new Settings(settings.getOrDefault(wanted.key, Map.of())));
    }

    /** Keeps them for the family that they ask for. */
    public synchronized void setSettings(Settings changed) {
        family = Registry.familyOf(changed).key;
        settings.put(family, changed.toMap());
    }

    /** The files that any family's settings name. */
    public synchronized List<String> inputFiles() {
        return settings.values().stream()
                .flatMap(stored -> new Question(Registry.ROOTS, new Settings(stored)).files())
                .collect(Collectors.toList());
    }

    /** One of the last answer's tables; empty if it had none such. */
    public synchronized Optional<AtomicFile.Text> file(DataFile kind) {
        String stored = tables.get(kind.name);
        return stored == null ? Optional.ofNullable(files.get(kind)) : Optional.of(out -> out.write(stored));
    }

    synchronized void setFiles(Map<DataFile, AtomicFile.Text> latest) {
        files = latest;
        tables.clear();
        latest.forEach((kind, text) -> {
            if (kind.isStored) {
                tables.put(kind.name, AtomicFile.asString(text));
            }
        });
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

    /** The last answer that was written. */
    public Optional<Shown> shown() {
        return shown;
    }

    /** What is shown now is out of date, until another answer takes its place. */
    public void noteNewQuestion() {
        superseded = shown;
    }

    public boolean isSuperseded(Optional<Shown> some) {
        return some.equals(superseded);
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
        return (nodeTable ? nodeColumns : edgeColumns).contains(column.id);
    }

    synchronized void own(boolean nodeTable, ResultColumn column) {
        (nodeTable ? nodeColumns : edgeColumns).add(column.id);
    }

    synchronized void disownColumns() {
        nodeColumns.clear();
        edgeColumns.clear();
    }
}
