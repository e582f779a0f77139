package org.gephi.plugins.interdiction.files.source;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;

/** Picks among the networks, relations or sheets of one file. */
public final class Relations {
    private Relations() {}

    /** By name, in any case, or else by place, counted from 1. */
    public static int pick(List<String> names, String wanted, String file, String option) {
        String name = wanted.trim();
        return IntStream.concat(
                        IntStream.range(0, names.size())
                                .filter(i -> names.get(i).equals(name)),
                        IntStream.concat(
                                IntStream.range(0, names.size())
                                        .filter(i -> names.get(i).equalsIgnoreCase(name)),
                                IntStream.range(0, names.size()).filter(i -> name.equals(String.valueOf(i + 1)))))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file + " has nothing called \"" + name + "\". Name one of " + Names.some(names) + ".", option));
    }

    /**
     * Leaves the edges of the relation that is asked for. If none is, it leaves all, and says so if there are several.
     */
    public static Predicate<String> filter(
            List<String> names, String file, ReadOptions options, Consumer<String> warnings) {
        if (options.relation.isBlank()) {
            if (names.size() > 1) {
                warnings.accept(file + " has the relations " + Names.some(names)
                        + ", which were read as one network. To use one alone, give --relation.");
            }
            return name -> true;
        } else if (names.isEmpty()) {
            options.onNeedlessRelation.accept(file);
            return name -> true;
        }
        return names.get(pick(names, options.relation, file, "--relation"))::equals;
    }
}
