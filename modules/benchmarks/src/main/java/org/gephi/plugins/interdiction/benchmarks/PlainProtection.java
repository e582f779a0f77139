package org.gephi.plugins.interdiction.benchmarks;

import java.util.BitSet;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.route.RouteProblem;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;

/**
 * Plain enumeration over attacks, for one invader: a protection that helps has a site of the worst attack, so try each
 * in turn, without those tried before. Every attack is solved from cold.
 */
final class PlainProtection {
    private final Study study;
    private final RouteProblem problem;
    private final double[] prices;
    private final Control control;

    PlainProtection(Study study, Control control) {
        this.study = study;
        this.control = control;
        problem = Case.problemOf(study);
        prices = ProtectionOptions.readPrices(study.adapter.sites, study.question);
    }

    double worstCase() {
        return search(study.question.get(ProtectionOptions.PROTECT)[0], new BitSet(), new BitSet());
    }

    private double search(double left, BitSet protection, BitSet barred) {
        Sites open = problem.sites.withPrice(protection, Double.POSITIVE_INFINITY);
        Solution<Route> attack = new Solver<>(
                        new RouteGame(new RouteProblem(problem.graph, open, problem.costs, problem.ends).network()),
                        Method.AUTO,
                        new OrToolsProcess(),
                        control.share(1))
                .solve(Goal.budget(study.question.get(PlanOptions.BUDGET)));
        double mildest = attack.value();
        BitSet tried = (BitSet) barred.clone();
        for (int site : attack.plan()) {
            if (!tried.get(site) && prices[site] <= left && !control.isStopped()) {
                protection.set(site);
                mildest = Math.min(mildest, search(left - prices[site], protection, tried));
                protection.clear(site);
            }
            tried.set(site);
        }
        return mildest;
    }
}
