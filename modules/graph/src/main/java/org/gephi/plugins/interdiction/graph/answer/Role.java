package org.gephi.plugins.interdiction.graph.answer;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** An element's part in a result. Games and analyses declare their own beside these. */
public final class Role {
    public static final Role INTERDICTED = new Role("interdicted", Style.INTERDICTED);
    public static final Role OTHER = new Role("other", Style.OTHER);

    /** The order of a legend. */
    public static final Comparator<Role> ORDER =
            Comparator.<Role, Style>comparing(role -> role.style).thenComparing(role -> role.label);

    /** The value in the role column, which is part of the public interface. */
    public final String label;

    /** For the panel's narrow legend. */
    public final String shortLabel;

    public final Style style;

    private final @Nullable Role notInterdicted;

    public Role(String label, Style style) {
        this(label, label, style);
    }

    public Role(String label, String shortLabel, Style style) {
        this(label, shortLabel, style, null);
    }

    private Role(String label, String shortLabel, Style style, @Nullable Role notInterdicted) {
        this.label = label;
        this.shortLabel = shortLabel;
        this.style = style;
        this.notInterdicted = notInterdicted;
    }

    /** Declares the role of an element that has this one and is interdicted too. */
    public Role andInterdicted(String both, String shortBoth) {
        return new Role(both, shortBoth, Style.INTERDICTED_AND_USED, this);
    }

    /** For a role made by {@link #andInterdicted}, the one that it was made from; else itself. */
    public Role whenNotInterdicted() {
        return notInterdicted == null ? this : notInterdicted;
    }

    @Override
    public String toString() {
        return label;
    }
}
