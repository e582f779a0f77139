package org.gephi.plugins.interdiction.graph.demand;

import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Harm;
import org.gephi.plugins.interdiction.graph.game.Quantity;

/** Says how many trips there are, and what happens to them. */
public final class TripWords {
    /** The weight of all trips, with those that never had a route. */
    public final double total;

    private final Travellers travellers;
    private final Quantity quantity;
    private final double strandedCost;

    public TripWords(Travellers travellers, Quantity quantity, double strandedCost) {
        this.travellers = travellers;
        this.quantity = quantity;
        this.strandedCost = strandedCost;
        total = travellers.demand.weight();
    }

    /** As in "360,600 trips between 528 pairs of places". */
    public static String count(double weight, long pairs) {
        return weight == pairs
                ? Names.count(pairs, "trip")
                : Wording.rounded(weight) + " trips between " + (pairs == 1 ? "one pair" : Names.count(pairs, "pair"))
                        + " of places";
    }

    public String all() {
        return count(total, travellers.demand.tripCount()) + ", from " + travellers.origin;
    }

    /** The routed weight is that of the trips with a route, before and after. */
    public Harm change(ObjectiveValue before, ObjectiveValue after, double routed) {
        if (!quantity.rises) {
            String share = Wording.share(after.amount / total);
            return new Harm(
                    "lowers the share of trips that pass unseen to " + share,
                    "lowers it to " + share,
                    share + " unseen",
                    "It was " + Wording.share(before.amount / total) + ".");
        } else if (after.stranded > before.stranded) {
            Harm harm = Harm.cutOff(after.stranded, total, "trips");
            return before.stranded == 0
                    ? harm
                    : new Harm(
                            "leaves " + Wording.partOf(after.stranded, total, "trips") + " cut off",
                            harm.brief,
                            harm.cell,
                            "");
        } else if (Double.isFinite(strandedCost)) {
            return quantity.change("the total cost of the trips", before.amount, after.amount);
        }
        String worse = quantity.unit.worse(after.amount / before.amount - 1);
        double served = routed - after.stranded;
        return new Harm(
                "makes "
                        + (after.stranded > 0
                                ? "the trips that get through "
                                : "the " + Wording.rounded(routed)
                                        + (Tolerances.agree(routed, total) ? " trips " : " trips that have a route "))
                        + worse + " on average",
                "makes the trips " + worse,
                worse,
                quantity.unit.grows(
                        "The average trip", "The average trip's", before.amount / served, after.amount / served));
    }

    /** Compares the trips that get through with what the same trips cost before. */
    public Harm withStranded(Harm harm, double stranded, double routed, double servedRise) {
        if (stranded == 0 || !quantity.rises) {
            return harm;
        } else if (Double.isFinite(strandedCost)) {
            return harm.withDetail("It cuts off " + Wording.partOf(stranded, total, "trips") + ", which count at "
                    + Wording.rounded(strandedCost) + " each.");
        }
        return harm.withDetail(
                stranded >= routed
                        ? ""
                        : "Those that still get through "
                                + (servedRise > 0
                                        ? "are " + quantity.unit.worse(servedRise) + " on average."
                                        : "need no detour."));
    }

    /** For the legend: the places whose trips are worse by a share. */
    public String suffering(double rise) {
        return "trips " + (quantity.rises ? quantity.unit.worse(rise) : Wording.share(rise) + " less likely to pass")
                + " or more";
    }
}
