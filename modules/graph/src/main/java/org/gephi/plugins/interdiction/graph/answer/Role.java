package org.gephi.plugins.interdiction.graph.answer;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** An element's part in a result. Games and analyses declare their own beside these. */
public final class Role {
    public static final Role INTERDICTED = new Role("interdicted", Style.INTERDICTED);
    public static final Role OTHER = new Role("other", Style.OTHER);
    public static final Role CUT_OFF = drawnOnly(Style.CUT_OFF);
    public static final Role FORBIDDEN = drawnOnly(Style.FORBIDDEN);

    /** The order of a legend. */
    public static final Comparator<Role> ORDER =
            Comparator.<Role, Style>comparing(role -> role.style).thenComparing(role -> role.label);

    /** The value in the role column, which is part of the public interface. People read the answer's legend instead. */
    public final String label;

    public final Style style;

    public Role(String label, Style style) {
        this.label = label;
        this.style = style;
    }

    /** One that pictures show, and that the role column calls "other". */
    public static Role drawnOnly(Style style) {
        return new Role("other", style);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Role && ORDER.compare(this, (Role) other) == 0;
    }

    @Override
    public int hashCode() {
        return label.hashCode() + style.name().hashCode();
    }

    @Override
    public String toString() {
        return label;
    }
}
