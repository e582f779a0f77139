package org.gephi.plugins.interdiction.graph.games.access;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.Amounts;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;

/** Who lives where, where the facilities are, and how far people will go; and the words for those. */
final class Residents {
    final BitSet facilities;

    /** By node. */
    final double[] people;

    final double total;
    final double within;
    final double strandedCost;

    /** What is counted, in the plural: people, or with no weights places. */
    final String nouns;

    private final Unit unit;
    private final Map<String, String> lines = new LinkedHashMap<>();

    Residents(WeightedNetwork network, BitSet facilities) {
        this.facilities = facilities;
        GraphReader reader = network.snapshot.reader;
        Question question = reader.question;
        Amounts weights = Amounts.read(reader.nodeCells, question.get(NetworkOptions.NODE_WEIGHT), new BitSet());
        people = weights.values;
        total = Decimals.tidySum(Arrays.stream(people).sum());
        InputException.require(
                total > 0,
                "Nobody lives in the network: the people are 0 at every node, by the " + weights.origin
                        + ". Choose another column.");
        within = question.get(WeightedOptions.WITHIN);
        strandedCost = question.get(WeightedOptions.STRANDED_COST);
        unit = network.unit;
        nouns = question.changes(NetworkOptions.NODE_WEIGHT) ? "people" : "places";
        lines.put("Facilities", reader.nodeCells.describeFlags(question.get(AccessType.FACILITIES), facilities));
        lines.put(
                Names.capitalised(nouns),
                Wording.rounded(total)
                        + (nouns.equals("people") ? ", by the " + weights.origin : ": each node counts as one"));
        if (Double.isFinite(within)) {
            lines.put("Cut off", "whoever has no facility" + limit());
        }
        if (Double.isFinite(strandedCost)) {
            lines.put("The most that a way costs", Wording.number(strandedCost));
        }
    }

    /** As in " within 15 minutes"; empty if there is no limit. */
    String limit() {
        return Double.isFinite(within) ? " within " + unit.amount(within) : "";
    }

    Map<String, String> lines() {
        return lines;
    }
}
