package org.gephi.plugins.interdiction.plugin.tool;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Consumer;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.plugin.common.DockedWindow;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.live.Choices;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** The first click is the source, the second the sink, and a third starts again. For the Swing thread. */
final class Clicks {
    private final Consumer<String> prompt;

    /** The workspace in which a source has just been clicked. */
    private WeakReference<@Nullable Workspace> halfway = new WeakReference<>(null);

    private String source = "";

    Clicks(Consumer<String> prompt) {
        this.prompt = prompt;
    }

    void click(Workspace workspace, Node node) {
        List<String> ids = Choices.ids(List.of(node));
        boolean first = !workspace.equals(halfway.get()) || source.equals(ids.get(0));
        halfway = new WeakReference<>(first ? workspace : null);
        source = ids.get(0);
        Session.of(workspace).change(form -> {
            if (first) {
                Choices.setEnds(form, false, List.of());
            }
            Choices.setEnds(form, first, ids);
        });
        prompt.accept(Texts.get(first ? "tool.clickSink" : "tool.again"));
        DockedWindow.QUESTION.show();
    }

    void reset() {
        halfway.clear();
        prompt.accept(Texts.get("tool.clickSource"));
    }
}
