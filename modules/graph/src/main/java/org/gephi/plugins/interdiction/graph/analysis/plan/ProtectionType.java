package org.gephi.plugins.interdiction.graph.analysis.plan;

import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.openide.util.lookup.ServiceProvider;

/** What to protect, so that the worst plan for a budget is mildest. */
@ServiceProvider(service = AnalysisType.class, position = 150)
public final class ProtectionType extends BudgetType {
    public ProtectionType() {
        super(
                "protection",
                "What to protect first",
                "The best defence against the worst attack.",
                ProtectionOptions.PROTECT);
    }

    @Override
    public void prepareForm(Settings settings) {
        if (!settings.changes(ProtectionOptions.PROTECT)) {
            settings.set(ProtectionOptions.PROTECT, "2");
        }
    }
}
