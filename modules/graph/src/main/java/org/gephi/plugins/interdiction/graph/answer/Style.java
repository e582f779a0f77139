package org.gephi.plugins.interdiction.graph.answer;

import java.awt.Color;
import java.util.Optional;
import org.gephi.graph.api.ElementProperties;

/**
 * How a role is drawn. The first colours are from Okabe and Ito's palette for colour-blind readers. Legends keep this
 * order, and saved projects hold these names.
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
    OTHER(0xB1B3B6),

    // The role column does not tell these apart, so each has a colour of its own.
    RANKED_FOR_CUTTING_OFF(0xD7191C),
    RANKED(0x2C5FC4),
    RANKED_FOR_HELPING(0x1A9641),
    CUT_OFF(0xF2B705),
    SUFFERS_MOST(0x7E3FBF),
    SUFFERS(0xC3A6E8),
    FORBIDDEN(0x1B9E9E),
    OTHER_ON_DARK(0x5A5D61),
    PIECE_1(0x3F8AD0),
    PIECE_2(0x3FA75C),
    PIECE_3(0x9466C8),
    PIECE_4(0xDDB000),
    PIECE_5(0x22B5C4),
    PIECE_6(0xE879B0),
    SMALL_PIECES(0x8C7B57);

    private static final Style[] ALL = values();

    private final int rgb;

    Style(int rgb) {
        this.rgb = rgb;
    }

    public Color color() {
        return new Color(rgb);
    }

    /** The first style that has an element's colour. */
    public static Optional<Style> byColorOf(ElementProperties element) {
        for (Style style : ALL) {
            if (element.getRGBA() == (0xFF000000 | style.rgb)) {
                return Optional.of(style);
            }
        }
        return Optional.empty();
    }

    /** Of the edges between two nodes, that with the highest priority gives them all its colour. */
    public int priority() {
        return this == INTERDICTED_AND_USED
                ? 6
                : isInterdicted()
                        ? 5
                        : this == PROTECTED ? 4 : this == FORBIDDEN ? 3 : this == BOTTLENECK ? 2 : isShade() ? 0 : 1;
    }

    public boolean isEnd() {
        return this == SOURCE || this == SINK;
    }

    /** In the plan, or high in the ranking. */
    public boolean isInterdicted() {
        return this == INTERDICTED || this == INTERDICTED_AND_USED || isRanked();
    }

    public boolean isRanked() {
        return this == RANKED || this == RANKED_FOR_HELPING || this == RANKED_FOR_CUTTING_OFF;
    }

    public boolean isUsed() {
        return this == USED || this == INTERDICTED_AND_USED || this == LIGHTLY_USED || this == BOTTLENECK;
    }

    /** Whether it colours a part of the network by the harm done there, and so may cover most of it. */
    public boolean isShade() {
        return compareTo(OTHER) > 0 && !isRanked() && this != FORBIDDEN && this != OTHER_ON_DARK;
    }

    public boolean isPiece() {
        return compareTo(PIECE_1) >= 0 && compareTo(SMALL_PIECES) <= 0;
    }

    /** Whether it is known only by its colour. */
    public boolean lacksColumn() {
        return compareTo(OTHER) > 0;
    }
}
