package org.gephi.plugins.interdiction.graph.preview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.ManagedRenderer;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewModel;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/**
 * Tells which of Preview's items are highlighted: those that have a role's colour, which may be that of an opposite
 * edge. So no state can be lost, or need restoring.
 */
public final class Highlight {
    private Highlight() {}

    /** Is in the lookup of each workspace that the plugin has been used in. */
    public interface Keeper {}

    static Optional<Style> roleOf(Item item) {
        Element element = (Element) item.getSource();
        Optional<Style> colored = element.getStoreId() < 0 ? Optional.empty() : Style.byColorOf(element);
        return colored.flatMap(style -> ResultColumn.ROLE
                .in(element.getTable())
                .map(column -> style == Style.OTHER || style == Style.OTHER_ON_DARK
                        ? Style.OTHER
                        : style.lacksColumn() ? style : KnownResults.styleOf(element, column)));
    }

    /** Gephi switches renderers off in a project that was saved before they were installed. */
    public static void enableIn(Workspace workspace) {
        PreviewModel model = Lookup.getDefault().lookup(PreviewController.class).getModel(workspace);
        List<ManagedRenderer> renderers = new ArrayList<>(Arrays.asList(model.getManagedRenderers()));
        for (ManagedRenderer managed : model.getManagedRenderers()) {
            boolean marks = managed.getRenderer() instanceof MarkRenderer;
            if (!managed.isEnabled() && (marks || managed.getRenderer() instanceof EdgeColorRenderer)) {
                renderers.remove(managed);
                // The marks go second, which is after the edges and before the nodes.
                renderers.add(marks ? 1 : renderers.size(), new ManagedRenderer(managed.getRenderer(), true));
                model.setManagedRenderers(renderers.toArray(new ManagedRenderer[0]));
            }
        }
    }
}
