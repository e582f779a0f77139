package org.gephi.plugins.interdiction.graph.answer;

import java.awt.Color;
import java.util.Arrays;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.ElementProperties;
import org.jspecify.annotations.Nullable;

/** An element's part in the result, with its colour from Okabe and Ito's palette for colour-blind readers. */
public enum Role {
    INTERDICTED("interdicted", 0xD55E00),
    PATH("invader path", 0x0072B2),
    BOTH("interdicted and on the path", 0xCC79A7),
    DETOUR("takes more trips", 0x0072B2),
    CRITICAL("most critical", 0xD55E00),
    FLOW("carries flow", 0x0072B2),
    BOTTLENECK("bottleneck", 0xCC79A7),
    PROTECTED("protected", 0x56B4E9),
    SOURCE("source", 0x009E73),
    SINK("sink", 0xE69F00),
    OTHER("other", 0xB1B3B6);

    private static final Role[] ALL = values();

    private final String label;
    private final int rgb;

    Role(String label, int rgb) {
        this.label = label;
        this.rgb = rgb;
    }

    /** What becomes of this role with a sensor. */
    public Role interdicted() {
        return this == PATH ? BOTH : INTERDICTED;
    }

    /** The role that the last run wrote. */
    public static Role of(Element element, Column roleColumn) {
        return labelled(element.getAttribute(roleColumn));
    }

    public static Role labelled(@Nullable Object label) {
        // Nearly all have the last.
        for (int i = ALL.length - 1; i >= 0; i--) {
            if (ALL[i].label.equals(label)) {
                return ALL[i];
            }
        }
        return OTHER;
    }

    /** The value in the role column. */
    public String label() {
        return label;
    }

    public Color color() {
        return new Color(rgb);
    }

    /** Whether an element has this role's colour. */
    public boolean isWornBy(ElementProperties element) {
        return element.getRGBA() == (0xFF000000 | rgb);
    }

    public static boolean isAnyWornBy(ElementProperties element) {
        return OTHER.isWornBy(element) || Arrays.stream(ALL).anyMatch(role -> role.isWornBy(element));
    }

    /** Which of the edges between two nodes gives them all its colour. */
    public int weight() {
        return this == BOTH ? 4 : hasSensor() ? 3 : this == PROTECTED ? 2 : this == BOTTLENECK ? 1 : 0;
    }

    public boolean isEnd() {
        return this == SOURCE || this == SINK;
    }

    public boolean hasSensor() {
        return this == INTERDICTED || this == BOTH || this == CRITICAL;
    }

    public boolean isOnPath() {
        return this == PATH || this == BOTH || this == DETOUR || this == FLOW || this == BOTTLENECK;
    }
}
