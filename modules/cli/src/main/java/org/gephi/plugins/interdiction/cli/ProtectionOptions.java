package org.gephi.plugins.interdiction.cli;

import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.question.Settings;
import picocli.CommandLine.Option;

/** The options of an owner who moves first. */
final class ProtectionOptions {
    @Option(
            names = "--protect",
            order = 9,
            paramLabel = "Q",
            description = "Protect for Q in all, so that the worst attack within the budget is mildest.")
    private String budget = "";

    @Option(
            names = "--protection-cost",
            order = 16,
            paramLabel = "VALUE",
            description = "The price of protection. Default: column protection_cost, else 1.")
    private String price = "";

    @Option(
            names = "--protection-cost-fallback",
            order = 19,
            paramLabel = "NUMBER",
            description = "For its empty cells.")
    private String fallback = "";

    void addTo(Settings settings) {
        InputException.require(
                budget.isEmpty() || settings.protects.isEmpty(), "Give either --protect or --protects, not both.");
        InputException.require(
                price.isEmpty() || !(budget + settings.protects).isEmpty(),
                "--protection-cost goes with --protect. Add that, or leave it out.");
        settings.protect = budget;
        settings.protectionPrice.text = price;
        settings.protectionPrice.fallback = fallback;
    }
}
