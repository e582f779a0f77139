package org.gephi.plugins.interdiction.graph.read;

import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;

/** The options of a run that a game may need to know. */
public final class RunOptions {
    private static final int MAX_THREADS = 1024;

    public static final Option<Integer> THREADS = Option.named(
                    "threads",
                    "N",
                    "Default: the machine's cores. With 1, the same question always gives the same plan.")
            .row(Row.text(Section.SOLVER, "Threads:").hint("all cores"))
            .parsedBy(text -> text.isBlank()
                    ? Runtime.getRuntime().availableProcessors()
                    : Numbers.whole(text, "number of threads", 1, MAX_THREADS));

    public static final Option<Integer> SEED = Option.named(
                    "seed", "N", "The same seed draws the same sample, and searches in the same way. Default: 1.")
            .row(Row.text(Section.VARIANTS, "Seed:").hint("1"))
            .parsedBy(text -> text.isBlank() ? 1 : Numbers.whole(text, "seed", 0, Integer.MAX_VALUE));

    private RunOptions() {}
}
