package org.gephi.plugins.interdiction.files.common;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words with which files say whether an edge is directed, in all of Gephi's languages. */
public final class Direction {
    private static final Set<String> DIRECTED =
            folded("directed,dirigida,dirigido,dirigit,dirigé,orienté,gericht,gerichtet,irányított,orientat,"
                    + "orientato,yönlü,řízené,orientované,ориентированное,режисер,有向,有向性,有向的");
    private static final Set<String> UNDIRECTED =
            folded("undirected,mutual,irányítatlan,neorientat,neřízené,neorientované,no dirigida,no"
                    + " dirigido,no dirigit,non dirigé,non orienté,non orientato,não"
                    + " dirigido,ongericht,ungerichtet,yönsüz,неориентированное,нережисований,无向,无向的,無向,無向性");
    private static final Set<String> YES = Set.of("true", "1", "1.0", "yes");
    private static final Set<String> NO = Set.of("false", "0", "0.0", "no");

    private Direction() {}

    private static Set<String> folded(String words) {
        return Pattern.compile(",").splitAsStream(words).map(Direction::fold).collect(Collectors.toSet());
    }

    private static String fold(String word) {
        return Names.fold(word.trim()).replace('-', ' ');
    }

    public static boolean isKnown(String word) {
        return DIRECTED.contains(fold(word)) || UNDIRECTED.contains(fold(word));
    }

    /** For an attribute or a column named "directed", which says true or false. */
    public static boolean parseFlag(String flag, boolean usual) {
        return YES.contains(fold(flag)) || (!NO.contains(fold(flag)) && parse(flag, usual));
    }

    /** Whether the edge is directed; an empty word means the usual. */
    public static boolean parse(String word, boolean usual) {
        InputException.require(
                word.isBlank() || isKnown(word),
                "An edge's type must be Directed or Undirected, not \"" + word + "\".");
        return word.isBlank() ? usual : DIRECTED.contains(fold(word));
    }
}
