package org.gephi.plugins.interdiction.plugin.filter;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.filters.api.FilterModel;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.project.api.Workspace;

/** Format 1 did not store which part a filter keeps. Only the query's name tells. */
public final class SavedFilters {
    private static final Map<String, ResultFilter.Part> BY_NAME = Map.of(
            "Interdicted",
            ResultFilter.Part.INTERDICTED,
            "Invader's path",
            ResultFilter.Part.PATH,
            "Interdicted and path",
            ResultFilter.Part.BOTH,
            "Without the interdicted",
            ResultFilter.Part.REST);

    private SavedFilters() {}

    /** For a workspace that has just been read. */
    public static void upgrade(Workspace workspace) {
        queries(workspace)
                .forEach(query -> Optional.ofNullable(BY_NAME.get(query.getName()))
                        .ifPresent(((ResultFilter) query.getFilter())::assume));
    }

    /** Gephi lists a copy of each parameter, which it renews only when one is set in the current workspace. */
    public static void showParts(Workspace workspace) {
        queries(workspace).forEach(query -> {
            FilterProperty part = query.getFilter().getProperties()[1];
            if (!part.getValue().equals(query.getPropertyValue(1))) {
                part.setValue(part.getValue());
            }
        });
    }

    private static Stream<Query> queries(Workspace workspace) {
        return Stream.ofNullable(workspace.getLookup().lookup(FilterModel.class))
                .flatMap(model -> Stream.concat(
                        Arrays.stream(model.getQueries()),
                        model.getLibrary().getLookup().lookupAll(Query.class).stream()))
                .flatMap(query -> Arrays.stream(query.getDescendantsAndSelf()))
                .filter(query -> query.getFilter() instanceof ResultFilter);
    }
}
