package org.gephi.plugins.interdiction.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for reading. */
final class FileOptions {
    @Option(names = "--undirected", order = 40, description = "Read every edge as undirected.")
    private boolean undirected;

    @Option(
            names = "--nodes",
            order = 41,
            paramLabel = "FILE",
            description = "A CSV node table (Id, Label, more) for a CSV edge list.")
    private @Nullable Path nodes;

    @Option(
            names = "--source-column",
            order = 41,
            paramLabel = "HEADER",
            description = "Where a table's edges start, if its header is unusual.")
    private String sourceColumn = "";

    @Option(names = "--target-column", order = 41, paramLabel = "HEADER", description = "Where they end.")
    private String targetColumn = "";

    @Option(
            names = "--id-column",
            order = 41,
            paramLabel = "HEADER",
            description = "The edges' ids. Default: Id, or the row, from 0.")
    private String idColumn = "";

    @Option(
            names = "--relation",
            order = 41,
            paramLabel = "NAME",
            description = "Which of a file's networks, relations or sheets.")
    private String relation = "";

    @Option(
            names = "--encoding",
            order = 42,
            paramLabel = "NAME",
            description = "For text that is not Unicode, such as windows-1251 or GBK.")
    private @Nullable Charset encoding;

    @Option(
            names = "--decimal-mark",
            order = 43,
            paramLabel = "point|comma",
            description = "For a CSV file in which 1.234 or 1,234 could be either.")
    private @Nullable NumberStyle decimalMark;

    ReadOptions toReadOptions() {
        ReadOptions options = ResultColumn.readOptions();
        options.undirected = undirected;
        options.nodes = nodes;
        options.sourceColumn = sourceColumn;
        options.targetColumn = targetColumn;
        options.idColumn = idColumn;
        options.relation = relation;
        options.encoding = encoding;
        options.decimalMark = decimalMark;

        return options;
    }
}
