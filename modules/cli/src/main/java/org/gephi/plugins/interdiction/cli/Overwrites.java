package org.gephi.plugins.interdiction.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.files.output.SameFile;
import org.gephi.plugins.interdiction.files.output.XmlLosses;
import org.gephi.plugins.interdiction.files.table.Tables;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Settings;

/** An output may replace an input only if it keeps all that the input held. */
final class Overwrites {
    private final Path network;
    private final Settings settings;
    private final Question question;
    private final boolean highlightsData;

    Overwrites(Path network, Settings settings, Question question, boolean highlightsData) {
        this.network = network;
        this.settings = settings;
        this.question = question;
        this.highlightsData = highlightsData;
    }

    /** After reading, since a warning means that something was mended, guessed or left out. */
    void check(Path output, boolean readWithWarnings) throws IOException {
        Path nodes = settings.reading.nodes;
        if (settings.who == Settings.Who.TRIP_FILE && SameFile.is(output, settings.trips)) {
            throw refusal(output, "the trips", "all its rows and columns");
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
                : Tables.isOnlyNodes(output, settings.reading)
                        ? Optional.empty()
                        : Optional.of("its titles, its comments or its format");
    }

    private Optional<String> lossOfNetwork(Path output) throws IOException {
        String format = AtomicFile.extension(output);
        if (GraphFiles.isProject(output) && GraphFiles.isProject(network)) {
            return Optional.empty();
        } else if (question.pullTogether) {
            return Optional.of("its weights, with --pull-together");
        } else if (format.equals("gexf") || format.equals("graphml")) {
            return highlightsData
                    ? Optional.of("its colours, with --highlight")
                    : settings.undirected
                            ? Optional.of("its directions, with --undirected")
                            : XmlLosses.first(output, format, settings.reading);
        } else if (!Outputs.isEdgeTable(output, question)
                || !AtomicFile.extension(network).equals("csv")) {
            return Optional.of("it");
        }
        return Tables.isOnlyEdges(output, settings.reading)
                ? Optional.empty()
                : Optional.of("its layout, its comments or its directions");
    }
}
