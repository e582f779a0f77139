package org.gephi.plugins.interdiction.files.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.source.Limits;

/** What a DL file declares before its data. */
final class DlHeader {
    private static final Pattern SETTING =
            Pattern.compile("(?i)\\b(n|nr|nc|nm|format|diagonal)(?:\\s*=\\s*|\\s+)(\\w+)");
    private static final Pattern EMBEDDED =
            Pattern.compile("(?i)\\b(?:(row|column|col|matrix|level)\\s+)?labels\\s*=?\\s*embedded");
    private static final Pattern LABELS = Pattern.compile("(?i)\\b(?:(row|column|col|matrix|level)\\s+)?labels\\s*:");
    private static final Map<String, String> ABBREVIATIONS =
            Map.of("fm", "fullmatrix", "el1", "edgelist1", "nl1", "nodelist1", "el2", "edgelist2", "nl2", "nodelist2");

    /** Whether rows and columns are different kinds of node. */
    final boolean isTwoMode;

    final int rows;
    final int columns;
    final int matrices;
    final boolean hasDiagonal;
    final String format;

    private final Set<String> embedded = new HashSet<>();
    private final Map<String, List<String>> labels = new HashMap<>();

    DlHeader(String text, long fileSize) {
        Map<String, String> settings = new HashMap<>();
        SETTING.matcher(text)
                .results()
                .forEach(found -> settings.putIfAbsent(
                        found.group(1).toLowerCase(Locale.ROOT), found.group(2).toLowerCase(Locale.ROOT)));
        format = ABBREVIATIONS.getOrDefault(settings.getOrDefault("format", "fm"), settings.getOrDefault("format", ""));
        isTwoMode = !settings.containsKey("n") || format.endsWith("2");
        ToIntFunction<String> count = key -> Limits.checkClaim(
                NumberStyle.POINT.parse(settings.getOrDefault(key, key.equals("nm") ? "1" : "0")), fileSize);
        rows = count.applyAsInt(settings.containsKey("n") ? "n" : "nr");
        columns = count.applyAsInt(settings.containsKey("n") ? "n" : "nc");
        matrices = count.applyAsInt("nm");
        hasDiagonal = isTwoMode || !settings.getOrDefault("diagonal", "").equals("absent");
        InputException.require(
                rows > 0 && columns > 0 && matrices > 0 && ABBREVIATIONS.containsValue(format),
                "Of DL files, those with n=, or nr= and nc=, and a fullmatrix, an edgelist or a nodelist"
                        + " can be read. Save it as one of those.");
        EMBEDDED.matcher(text).results().forEach(found -> embedded.add(kindOf(found)));
        List<MatchResult> lists = LABELS.matcher(text).results().collect(Collectors.toList());
        for (int i = 0; i < lists.size(); i++) {
            labels.putIfAbsent(
                    kindOf(lists.get(i)),
                    Words.itemsOf(text.substring(
                            lists.get(i).end(),
                            i + 1 < lists.size() ? lists.get(i + 1).start() : text.length())));
        }
    }

    /** "row", "col", "matrix", or empty for both rows and columns. */
    private static String kindOf(MatchResult found) {
        return Objects.toString(found.group(1), "")
                .toLowerCase(Locale.ROOT)
                .replace("column", "col")
                .replace("level", "matrix");
    }

    /** Whether the data name the rows ("row") or the columns ("col"). */
    boolean embeds(String kind) {
        return embedded.contains("")
                || embedded.contains(kind)
                || (!isTwoMode && (embedded.contains("row") || embedded.contains("col")));
    }

    List<String> labels(String kind) {
        return Stream.of(kind, "", isTwoMode ? "" : "col")
                .flatMap(key -> Stream.ofNullable(labels.get(key)))
                .limit(1)
                .flatMap(List::stream)
                .limit(kind.equals("row") ? rows : columns)
                .collect(Collectors.toList());
    }

    /** Counted from 0. One without a label is known by its number. */
    String relation(int matrix) {
        List<String> names = labels.getOrDefault("matrix", List.of());
        return matrix < names.size() ? names.get(matrix) : String.valueOf(matrix + 1);
    }
}
