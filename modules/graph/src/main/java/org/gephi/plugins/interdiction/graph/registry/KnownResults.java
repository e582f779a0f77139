package org.gephi.plugins.interdiction.graph.registry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;

/** Every column and role that some game or analysis writes, for recognising results that are in a graph. */
public final class KnownResults {
    public static final List<ResultColumn> COLUMNS = Stream.of(
                    Stream.of(List.of(ResultColumn.INTERDICTED, ResultColumn.ROLE, ResultColumn.LABEL)),
                    Registry.GAMES.stream().map(GameType::columns),
                    Registry.ANALYSES.stream().map(AnalysisType::columns))
            .flatMap(lists -> lists.flatMap(List::stream))
            .distinct()
            .sorted(ResultColumn.ORDER)
            .collect(Collectors.toUnmodifiableList());

    private static final Map<String, Role> ROLES = Stream.of(
                    Stream.of(List.of(Role.INTERDICTED, Role.OTHER)),
                    Registry.GAMES.stream().map(GameType::roles),
                    Registry.ANALYSES.stream().map(AnalysisType::roles))
            .flatMap(lists -> lists.flatMap(List::stream))
            .distinct()
            .collect(Collectors.toMap(role -> role.label, role -> role));

    private KnownResults() {}

    public static Optional<ResultColumn> column(String id) {
        return COLUMNS.stream().filter(column -> column.id.equals(id)).findAny();
    }

    /** Whether a column has one of the ids that only results have. */
    public static boolean isResult(Column column) {
        return column(column.getId()).filter(ours -> !ours.hasCommonName()).isPresent();
    }

    /** The family whose next result replaces the column. */
    public static Family familyOf(ResultColumn column) {
        return Registry.ANALYSES.stream()
                .filter(analysis -> analysis.columns().contains(column))
                .map(analysis -> analysis.family)
                .findFirst()
                .orElse(Family.PLANS);
    }

    /** The columns of the games that do not write this one. None if it is no game's. */
    public static Stream<ResultColumn> ofOtherGames(ResultColumn column) {
        List<ResultColumn> own = Registry.GAMES.stream()
                .map(GameType::columns)
                .filter(columns -> columns.contains(column))
                .flatMap(List::stream)
                .collect(Collectors.toList());
        return Registry.GAMES.stream()
                .flatMap(game -> game.columns().stream())
                .filter(other -> !own.isEmpty() && !own.contains(other) && !other.hasCommonName());
    }

    /** The role that the last run wrote. */
    public static Role roleOf(Element element, Column roles) {
        return ROLES.getOrDefault(element.getAttribute(roles), Role.OTHER);
    }

    public static Style styleOf(Element element, Column roles) {
        return roleOf(element, roles).style;
    }

    /** Options with which a table that has our columns gets their types back. */
    public static ReadOptions readOptions(Settings settings) {
        ReadOptions options = ReadingOptions.of(settings);
        options.knownTypes = has -> COLUMNS.stream()
                .filter(column -> column.witness()
                        .map(witness -> has.test(ResultColumn.ROLE.id) && has.test(witness.id))
                        .orElse(true))
                .collect(Collectors.toMap(column -> column.id, column -> column.type));
        return options;
    }
}
