package org.gephi.plugins.interdiction.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.files.output.SameFile;
import org.gephi.plugins.interdiction.files.output.XmlLosses;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.table.Tables;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.output.Outputs;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.registry.LookOptions;

/** An output may replace an input only if it keeps all that the input held. */
final class Overwrites {
    private final Path network;
    private final ReadOptions reading;
    private final Question question;
    private final Outputs outputs;

    Overwrites(Path network, ReadOptions reading, Question question, Outputs outputs) {
        this.network = network;
        this.reading = reading;
        this.question = question;
        this.outputs = outputs;
    }

    /** After reading, since a warning means that something was mended, guessed or left out. */
    void check(Path output, boolean readWithWarnings) throws IOException {
        Path nodes = reading.nodes;
        if (Stream.concat(question.files(), reading.points.stream().map(ReadingOptions.POINTS::fileIn))
                .anyMatch(input -> SameFile.is(output, input))) {
            throw refusal(output, "an input of the question", "all its rows and columns");
        }
        boolean overNodes = nodes != null && SameFile.is(output, nodes);
        if (overNodes || SameFile.is(output, network)) {
            Optional<String> loss = (overNodes ? lossOfNodes(output) : lossOfNetwork(output))
                    .or(() -> Optional.of("what the warnings above are about")
                            .filter(any -> readWithWarnings && !GraphFiles.isProject(output)));
            if (loss.isPresent()) {
                throw refusal(output, overNodes ? "the nodes" : "the network", loss.get());
            }
        }
    }

    private static InputException refusal(Path output, String content, String loss) {
        return new InputException("Cannot write " + output + ": it is the file with " + content
                + ", and the output would not keep " + loss + ". Choose another name.");
    }

    private Optional<String> lossOfNodes(Path output) throws IOException {
        return !Outputs.isNodeTable(output) || SameFile.is(output, network)
                ? Optional.of("them")
                : Tables.isOnlyNodes(output, reading)
                        ? Optional.empty()
                        : Optional.of("its titles, its comments or its format");
    }

    private Optional<String> lossOfNetwork(Path output) throws IOException {
        String format = AtomicFile.extension(output);
        if (GraphFiles.isProject(output) && GraphFiles.isProject(network)) {
            return Optional.empty();
        } else if (question.get(LookOptions.PULL_TOGETHER)) {
            return Optional.of("its weights, with --pull-together");
        } else if (format.equals("gexf") || format.equals("graphml")) {
            return outputs.highlightData
                    ? Optional.of("its colours, with --highlight")
                    : reading.undirected
                            ? Optional.of("its directions, with --undirected")
                            : XmlLosses.first(output, format, reading);
        } else if (!outputs.isEdgeTable(output)
                || !AtomicFile.extension(network).equals("csv")) {
            return Optional.of("it");
        }
        return Tables.isOnlyEdges(output, reading)
                ? Optional.empty()
                : Optional.of("its layout, its comments or its directions");
    }
}
