package org.gephi.plugins.interdiction.benchmarks;

import java.util.BitSet;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;

/**
 * Plain enumeration over attacks, for one invader: a protection that helps has a site of the worst attack, so try each
 * in turn, without those tried before. Every attack is solved from cold.
 */
final class PlainProtection {
    private final Study study;
    private final Scenario scenario;
    private final double[] prices;
    private final Control control;

    PlainProtection(Study study, Control control) {
        this.study = study;
        this.control = control;
        scenario = study.snapshot.scenario();
        prices = study.snapshot.protectionPrices();
    }

    double worstCase() {
        return search(study.question.protects.get(0), new BitSet());
    }

    private double search(double left, BitSet barred) {
        Solution<Route> attack = new Solver<>(
                        new RouteGame(scenario.network()), Method.AUTO, new OrToolsProcess(), control.share(1))
                .solve(study.question.goal);
        double mildest = attack.value();
        BitSet tried = (BitSet) barred.clone();
        for (int site : attack.plan()) {
            if (!tried.get(site) && prices[site] <= left && !control.isStopped()) {
                double price = scenario.price[site];
                scenario.price[site] = Double.POSITIVE_INFINITY;
                mildest = Math.min(mildest, search(left - prices[site], tried));
                scenario.price[site] = price;
            }
            tried.set(site);
        }
        return mildest;
    }
}
