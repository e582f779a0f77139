package org.gephi.plugins.interdiction.files.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** What the comments at the top of an edge list declare, in the words of SNAP, KONECT and Matrix Market. */
final class Preamble {
    private static final int LOOKED_AT = 100;
    private static final Pattern UNDIRECTED = Pattern.compile("(?i)[#%]\\s*(undirected|sym|bip)\\b");
    private static final Pattern TWO_MODE = Pattern.compile("%\\s*bip\\b");
    private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)%%?\\s*MatrixMarket\\b");

    private final List<String> comments;

    Preamble(TextFile file) throws IOException {
        comments = file.firstLines(LOOKED_AT).stream()
                .map(String::trim)
                .takeWhile(line -> line.isEmpty() || line.startsWith("#") || line.startsWith("%"))
                .collect(Collectors.toList());
    }

    private Optional<String> find(Pattern declaration) {
        return comments.stream()
                .filter(line -> declaration.matcher(line).lookingAt())
                .findFirst();
    }

    boolean isUndirected() {
        return find(UNDIRECTED).isPresent();
    }

    /** Whether the two columns number different kinds of node, each from 1. */
    boolean isTwoMode() {
        return find(TWO_MODE).isPresent();
    }

    Optional<String> matrixMarketBanner() {
        return find(MATRIX_MARKET);
    }
}
