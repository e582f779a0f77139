package org.gephi.plugins.interdiction.graph.answer;

import java.awt.Color;
import java.util.Arrays;
import org.gephi.graph.api.ElementProperties;

/**
 * How a role is drawn, with its colour from Okabe and Ito's palette for colour-blind readers. Legends keep this order.
 */
public enum Style {
    INTERDICTED(0xD55E00),
    /** On the other side's way. */
    USED(0x0072B2),
    INTERDICTED_AND_USED(0xCC79A7),
    /** The same with a thin line, where most of the network is. */
    LIGHTLY_USED(0x0072B2),
    BOTTLENECK(0xCC79A7),
    PROTECTED(0x56B4E9),
    SOURCE(0x009E73),
    SINK(0xE69F00),
    OTHER(0xB1B3B6);

    private static final Style[] ALL = values();

    private final int rgb;

    Style(int rgb) {
        this.rgb = rgb;
    }

    public Color color() {
        return new Color(rgb);
    }

    private boolean isColorOf(ElementProperties element) {
        return element.getRGBA() == (0xFF000000 | rgb);
    }

    /** Whether an element has the colour of some style. */
    public static boolean isAnyColorOf(ElementProperties element) {
        return OTHER.isColorOf(element) || Arrays.stream(ALL).anyMatch(style -> style.isColorOf(element));
    }

    /** Of the edges between two nodes, that with the highest priority gives them all its colour. */
    public int priority() {
        return this == INTERDICTED_AND_USED
                ? 4
                : isInterdicted() ? 3 : this == PROTECTED ? 2 : this == BOTTLENECK ? 1 : 0;
    }

    public boolean isEnd() {
        return this == SOURCE || this == SINK;
    }

    public boolean isInterdicted() {
        return this == INTERDICTED || this == INTERDICTED_AND_USED;
    }

    public boolean isUsed() {
        return this == USED || this == INTERDICTED_AND_USED || this == LIGHTLY_USED || this == BOTTLENECK;
    }
}
