package org.gephi.plugins.interdiction.graph.registry;

import java.util.List;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;

/** How an answer is shown on the graph. None of these changes the answer. */
public final class LookOptions {
    public static final Option<Boolean> KEEP_COLORS = Option.named(
                    "keep-colors", "Colours only the answer itself, and leaves the rest of the graph as you had it.")
            .row(Row.check(Section.LOOK, "Keep my colours"))
            .withoutFlag()
            .asSwitch(false);
    public static final Option<Boolean> LABELS = Option.named(
                    "label-answer", "Names the plan and the ends in the Overview, unless your own labels are on.")
            .row(Row.check(Section.LOOK, "Label the answer"))
            .withoutFlag()
            .asSwitch(true);
    public static final Option<Boolean> PULL_TOGETHER = Option.named(
                    "pull-together",
                    "Writes Weight so that ForceAtlas 2 pulls the plan and the path together. Restore brings your"
                            + " weights back.")
            .row(Row.check(Section.LOOK, "Write Weight for layouts"))
            .notCopied()
            .asSwitch(false);

    public static final List<Option<?>> ALL = List.of(KEEP_COLORS, LABELS, PULL_TOGETHER);

    private LookOptions() {}
}
