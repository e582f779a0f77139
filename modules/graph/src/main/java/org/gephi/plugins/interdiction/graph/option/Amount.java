package org.gephi.plugins.interdiction.graph.option;

import org.gephi.plugins.interdiction.files.common.NumberStyle;

/**
 * One number for each edge or node, as it was asked for: a column, {@code 1/COLUMN}, one number, or blank for the
 * default.
 */
public final class Amount {
    public final AmountOption option;
    public final AmountKind kind;
    public final String text;

    /** For a column's empty cells; blank if those are an error. */
    public final String fallback;

    public Amount(AmountOption option, AmountKind kind, String text, String fallback) {
        this.option = option;
        this.kind = kind;
        this.text = NumberStyle.trim(text);
        this.fallback = fallback;
    }
}
