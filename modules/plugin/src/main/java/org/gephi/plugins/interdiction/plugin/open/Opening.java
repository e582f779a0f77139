package org.gephi.plugins.interdiction.plugin.open;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.files.place.Positions;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.common.DockedWindow;
import org.gephi.plugins.interdiction.plugin.common.Messages;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.project.api.Workspace;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.gephi.utils.progress.ProgressTicketProvider;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Lookup;

/** Reads one file into a new workspace, with a progress bar and its Cancel button. */
public final class Opening {
    private static final int STEPS = 100;

    private final Path file;
    private final Settings settings;
    private final ReadOptions options;
    private volatile boolean cancelled;
    private int shown;

    /** Throws an {@link InputException} if one of the {@link ReadingOptions} is bad. */
    public Opening(Path file, Settings settings) {
        this.file = file;
        this.settings = settings;
        options = KnownResults.readOptions(settings);
    }

    /** Not for the Swing thread. */
    void run(Consumer<InputException> onRefusal) {
        ProgressTicketProvider provider = Lookup.getDefault().lookup(ProgressTicketProvider.class);
        ProgressTicket ticket = provider == null
                ? null
                : provider.createTicket(Texts.get("open.progress", file.getFileName()), this::cancel);
        Progress.start(ticket, STEPS);
        try {
            List<String> warnings = new ArrayList<>();
            open(step -> Progress.progress(ticket, step), warnings::add);
            DockedWindow.QUESTION.show();
            if (!warnings.isEmpty()) {
                Messages.warning(String.join("\n\n", warnings));
            }
        } catch (CancellationException e) {
            StatusDisplayer.getDefault().setStatusText(Texts.get("open.cancelled"));
        } catch (InputException e) {
            onRefusal.accept(e);
        } catch (OutOfMemoryError e) {
            Messages.error(Texts.get("open.memory"));
        } catch (IOException | RuntimeException e) {
            Logger.getLogger(Opening.class.getName()).log(Level.INFO, "Cannot open " + file, e);
            Messages.error(Texts.get("open.failed", file, e));
        } finally {
            Progress.finish(ticket);
        }
    }

    boolean cancel() {
        cancelled = true;
        return true;
    }

    /** A graph with coordinates is placed as a map, and one with no positions at all by its distances. */
    public Workspace open(IntConsumer percent, Consumer<String> warnings) throws IOException {
        options.progress = share -> {
            if (cancelled) {
                throw new CancellationException();
            } else if ((int) (share * STEPS) > shown) {
                shown = Math.min(STEPS, (int) (share * STEPS));
                percent.accept(shown);
            }
        };
        Workspace workspace = GraphFiles.add(file, options, warnings);
        WorkspaceState.of(workspace).setOrigin(ReadingOptions.arguments(file, settings));
        Results results = new Results(workspace);
        Positions.ensure(Placement.of(results.model()), edge -> 1);
        results.views.lightenIfDark();
        results.views.showAll();
        StatusDisplayer.getDefault()
                .setStatusText(Texts.get(
                        "open.done",
                        file.getFileName(),
                        Names.count(results.model().getGraph().getNodeCount(), "node"),
                        Names.count(results.model().getGraph().getEdgeCount(), "edge")));
        return workspace;
    }
}
