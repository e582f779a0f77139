package org.gephi.plugins.interdiction.graph.analysis.plan;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.Command;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;

/** What the analyses that find a plan have in common. */
public abstract class PlanType extends AnalysisType {
    protected static final Command SOLVE = new Command(
            "solve",
            "the worst attack for --budget R, or cheapest for --target VALUE",
            "Find the most harmful plan for a budget, or the cheapest plan for a target.");

    static final ResultColumn ESSENTIAL =
            new ResultColumn(80, "interdiction_essential", Boolean.class, ResultColumn.Place.SITES);

    protected PlanType(
            String key, String label, String description, Command command, Option<?> selector, Option<?>... more) {
        super(
                key,
                label,
                description,
                Family.PLANS,
                command,
                List.of(selector),
                Option.concat(
                        Option.concat(List.of(selector), more),
                        SiteOptions.PRICE,
                        SiteOptions.GROUP,
                        SiteOptions.RADIUS,
                        SiteOptions.FORCE,
                        PlanOptions.ESSENTIAL,
                        PlanOptions.METHOD));
    }

    @Override
    public void check(Question question) {
        InputException.require(
                !question.changes(SiteOptions.RADIUS) || !ProtectionOptions.areAskedIn(question),
                "A disk cannot be protected, since it can lie anywhere. To protect edges from a given"
                        + " one, make it a scenario (interdict evaluate).");
        boolean exact = PlanOptions.method(question).isExact();
        InputException.require(
                exact || !question.applies(PlanOptions.TARGET),
                "The greedy rule spends a budget and cannot aim at a target. Choose another method.");
        InputException.require(
                exact || !question.get(PlanOptions.ESSENTIAL),
                "What is essential is in every optimal plan, which the greedy rule cannot tell. Choose"
                        + " another method.");
        InputException.require(
                exact || !ProtectionOptions.areAskedIn(question),
                "Protection needs the worst attack, which the greedy rule cannot tell. Choose another method.");
    }

    @Override
    public List<ResultColumn> columns() {
        return List.of(ESSENTIAL, ProtectionOptions.COLUMN);
    }

    @Override
    public final List<ResultColumn> columns(Question question, GameType game) {
        return Stream.of(List.of(ResultColumn.INTERDICTED, ResultColumn.ROLE), columns(), game.columns())
                .flatMap(List::stream)
                .filter(column -> !column.equals(ESSENTIAL) || question.get(PlanOptions.ESSENTIAL))
                .filter(column -> !column.equals(ProtectionOptions.COLUMN) || ProtectionOptions.areAskedIn(question))
                .collect(Collectors.toList());
    }

    @Override
    public List<Role> roles() {
        return List.of(ProtectionOptions.ROLE);
    }

    @Override
    public List<DataFile> files(GameType game) {
        return game.files();
    }

    @Override
    public final void checkProgramme(Question question) {
        InputException.require(
                !ProtectionOptions.areAskedIn(question),
                "Protection has two levels, and no single programme to export. Leave the protection out.");
    }
}
