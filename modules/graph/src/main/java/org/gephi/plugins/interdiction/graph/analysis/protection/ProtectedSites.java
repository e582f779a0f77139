package org.gephi.plugins.interdiction.graph.analysis.protection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.Mark;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.jspecify.annotations.Nullable;

/** The sites of a protection, for the tables, the graph and scripts. */
public final class ProtectedSites {
    private final GraphSites sites;
    private final int[] chosen;
    private final double budget;
    private final double spent;

    public ProtectedSites(GraphSites sites, int[] chosen, double budget, double spent) {
        this.sites = sites;
        this.chosen = chosen.clone();
        this.budget = budget;
        this.spent = spent;
    }

    public int size() {
        return chosen.length;
    }

    public List<Element> elements() {
        return sites.elements(chosen);
    }

    /** As in "With 5 streets protected". */
    public String with() {
        return "With " + Names.count(chosen.length, sites.noun) + sites.extentOf(chosen) + " protected";
    }

    public void addFacts(Map<String, @Nullable Object> facts) {
        facts.put("protect", budget);
        facts.put("protected", sites.snapshot.identify(elements()));
        sites.groups.ifPresent(any -> facts.put("protected_groups", sites.groupNames(chosen)));
        facts.put("protection_spent", spent);
    }

    /** Their marks come before any others. */
    public void addTable(Answer.Draft draft, double[] prices, String remark) {
        List<List<String>> rows = new ArrayList<>();
        for (int site : chosen) {
            String number = "P" + (rows.size() + 1);
            String price = Wording.number(prices[site]);
            rows.add(List.of(number, sites.name(site), sites.ids(site), price));
            draft.marks.add(
                    rows.size() - 1,
                    new Mark(
                            number,
                            ProtectionOptions.ROLE,
                            sites.elements(site),
                            List.of(
                                    "Protect " + sites.name(site) + (prices[site] == 1 ? "" : " (price " + price + ")"),
                                    "")));
        }
        draft.addKeyTable(new TextTable(
                Names.capitalised(sites.nouns) + " to protect",
                List.of("No.", Names.capitalised(sites.noun), "Id", "Price"),
                rows,
                ((rows.isEmpty() ? "None. " : "") + remark).trim()));
    }

    /** After the other roles, which this one replaces; but what another group of the plan hits stays hit. */
    public void mark(Answer.Draft draft) {
        Layer layer = sites.kind.pick(draft.nodes, draft.edges);
        BitSet members = IntArrays.toSet(sites.members(chosen).toArray());
        members.stream()
                .filter(member -> !layer.role(member).style.isInterdicted())
                .forEach(member -> layer.roles.put(member, ProtectionOptions.ROLE));
        layer.put(ProtectionOptions.COLUMN, members::get);
        draft.legend.put(ProtectionOptions.ROLE, "protected");
    }

    /** The sentence for a choice that is proved the best. */
    public String proved(double[] prices) {
        int size = chosen.length;
        boolean isCount = size > 0 && Answers.haveOnePrice(Arrays.stream(prices)) && budget - spent < spent / size;
        return (size == 0
                        ? "This is proved"
                        : "It is proved that no other "
                                + (isCount
                                        ? size == 1 ? "one protects" : size + " protect"
                                        : "choice within the budget of " + Wording.rounded(budget) + " protects")
                                + " better")
                + sites.choices() + ".";
    }
}
