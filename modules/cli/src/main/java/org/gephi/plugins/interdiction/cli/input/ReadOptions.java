package org.gephi.plugins.interdiction.cli.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.gephi.plugins.interdiction.graph.settings.NumberStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a file where it does not say so itself. */
public final class ReadOptions {
    @Option(names = "--undirected", order = 40, description = "Read every edge as undirected.")
    boolean undirected;

    @Option(
            names = "--nodes",
            order = 41,
            paramLabel = "FILE",
            description = "A CSV node table (Id, Label, more) for a CSV edge list.")
    @Nullable
    Path nodes;

    @Option(
            names = "--encoding",
            order = 42,
            paramLabel = "NAME",
            description = "For text that is not Unicode, such as windows-1251 or GBK.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--decimal-mark",
            order = 43,
            paramLabel = "point|comma",
            description = "For a CSV file in which 1.234 or 1,234 could be either.")
    @Nullable
    NumberStyle decimalMark;
}
