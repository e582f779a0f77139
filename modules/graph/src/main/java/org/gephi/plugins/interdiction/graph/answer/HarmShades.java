package org.gephi.plugins.interdiction.graph.answer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** Colours the parts of a network by the harm done there. Call it after the roles have been given. */
public final class HarmShades {
    private static final Role SUFFERS_MOST = Role.drawnOnly(Style.SUFFERS_MOST);
    private static final Role SUFFERS = Role.drawnOnly(Style.SUFFERS);

    private static final List<Style> PIECES =
            Arrays.stream(Style.values()).filter(Style::isPiece).collect(Collectors.toList());

    private HarmShades() {}

    /**
     * Gives each of the first few pieces a colour of its own, and the rest one together.
     *
     * @param pieceOf by node, from 1; 0 for one that is gone
     * @param size names the size of the pieces from one number to another
     */
    public static void pieces(
            Answer.Draft draft,
            Topology graph,
            int[] pieceOf,
            IntPredicate isLeft,
            BiFunction<Integer, Integer, String> size) {
        List<Role> roles = PIECES.stream().map(Role::drawnOnly).collect(Collectors.toList());
        IntFunction<Role> roleOf = node -> roles.get(Math.min(pieceOf[node], roles.size()) - 1);
        IntStream.range(0, pieceOf.length)
                .filter(node -> pieceOf[node] > 0)
                .forEach(node -> draft.nodes.roles.putIfAbsent(node, roleOf.apply(node)));
        IntStream.range(0, graph.edgeCount())
                .filter(isLeft)
                .forEach(edge -> draft.edges.roles.putIfAbsent(edge, roleOf.apply(graph.tail(edge))));
        int count = Arrays.stream(pieceOf).max().orElse(0);
        for (int piece = 1; piece <= Math.min(count, roles.size()); piece++) {
            int last = piece == roles.size() ? count : piece;
            draft.legend.put(
                    roles.get(piece - 1),
                    (last > piece
                                    ? piece + " to " + Wording.number(last)
                                    : piece == 1 ? "piece 1" : String.valueOf(piece))
                            + ": " + size.apply(piece, last));
        }
    }

    /** Some nodes, and the edges among them. */
    public static void cutOff(Answer.Draft draft, Topology graph, BitSet nodes, String meaning) {
        draft.nodes.shade(nodes.stream(), Role.CUT_OFF);
        draft.edges.shade(
                IntStream.range(0, nodes.isEmpty() ? 0 : graph.edgeCount())
                        .filter(edge -> nodes.get(graph.tail(edge)) && nodes.get(graph.head(edge))),
                Role.CUT_OFF);
        draft.legend.put(Role.CUT_OFF, meaning);
    }

    /**
     * Two classes of nodes, from about a half and a fifth of the highest harm. The function names a class's lower
     * limit.
     */
    public static void suffering(Answer.Draft draft, IntToDoubleFunction harm, DoubleFunction<String> meaning) {
        int count = draft.nodes.elements.size();
        double highest = IntStream.range(0, count)
                .filter(node -> !draft.nodes.roles.containsKey(node))
                .mapToDouble(harm)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (highest > 0) {
            for (Role role : List.of(SUFFERS_MOST, SUFFERS)) {
                double limit = Decimals.tidy(highest / (role.equals(SUFFERS) ? 5 : 2), 1);
                draft.nodes.shade(IntStream.range(0, count).filter(node -> harm.applyAsDouble(node) >= limit), role);
                if (draft.nodes.roles.containsValue(role)) {
                    draft.legend.put(role, meaning.apply(limit));
                }
            }
        }
    }
}
