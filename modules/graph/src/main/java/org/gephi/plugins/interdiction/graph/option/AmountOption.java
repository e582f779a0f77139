package org.gephi.plugins.interdiction.graph.option;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Names;

/**
 * An option that gives each edge or node a number. If it has a row for amounts, it brings a second option for empty
 * cells.
 */
public final class AmountOption extends Option<Amount> {
    public final AmountKind kind;
    public final Optional<Option<String>> fallback;

    AmountOption(OptionBuilder declaration, AmountKind kind) {
        super(declaration, (option, settings) -> ((AmountOption) option).amountIn(settings));
        this.kind = kind;
        fallback = rows.stream()
                .filter(row -> row.widget == Row.Widget.AMOUNT)
                .findFirst()
                .map(row -> named(
                                key + "-fallback",
                                "NUMBER",
                                "The " + kind.name
                                        + " where its column is empty. Without this, an empty cell is an error.")
                        .row(Row.text(Section.EMPTY_CELLS, Names.capitalised(kind.name) + ":"))
                        .resetBy(declaration.resetBy)
                        .tolerated()
                        .asText());
    }

    private Amount amountIn(Settings settings) {
        return new Amount(
                this, kind, settings.text(this), fallback.map(settings::text).orElse(""));
    }

    /** What the default comes to on a graph: its column's name, or its number. Empty if there is neither. */
    public static String defaultOn(GraphOutline graph, boolean ofNodes, AmountKind kind) {
        return graph.column(ofNodes, kind.defaultColumn)
                .orElse(Double.isNaN(kind.defaultNumber) ? "" : Decimals.format(kind.defaultNumber));
    }

    @Override
    List<Option<?>> allBelow() {
        return Stream.concat(fallback.stream(), declaration.dependents.stream()).collect(Collectors.toList());
    }

    @Override
    List<Option<?>> below(Settings settings) {
        return allBelow();
    }
}
