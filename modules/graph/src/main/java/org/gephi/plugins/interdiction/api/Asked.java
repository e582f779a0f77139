package org.gephi.plugins.interdiction.api;

import java.util.List;
import java.util.Map;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.curve.ProtectionCurveType;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.games.congestion.CongestionType;
import org.gephi.plugins.interdiction.graph.games.supply.SupplyType;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.FigureOptions;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.Measure;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;
import org.jspecify.annotations.Nullable;

/** A question as far as it has been built up. */
final class Asked {
    final Settings settings = new Settings();
    /** The weights, which go to the options of whichever measure is in use when the question is asked. */
    String plain = "";

    String interdicted = "";
    /** Null for the total. */
    @Nullable
    AmountOption effect;
    /** Null unless there are capacities. */
    @Nullable
    String capacity;

    static Settings forReading(Map<String, String> options) {
        Settings settings = new Settings();
        options.forEach((flag, value) -> settings.set(find(flag, ReadingOptions.ALL), value));
        return settings;
    }

    private static Option<?> find(String flag, List<Option<?>> options) {
        return options.stream()
                .filter(option -> option.hasFlag() && option.flag().equals(flag))
                .findAny()
                .orElseThrow(() -> new InputException("There is no option " + flag + " here."
                        + Names.nearest(
                                flag, options.stream().filter(Option::hasFlag).map(Option::flag))));
    }

    /** Sets an option by its flag, as the command line would. */
    void set(String flag, List<String> values) {
        Option<?> option = find(flag, Option.concat(Registry.OPTIONS, FigureOptions.ALL.toArray(Option<?>[]::new)));
        InputException.require(
                option.isRepeatable() || values.size() == (option.parameter.isEmpty() ? 0 : 1),
                flag + (option.parameter.isEmpty() ? " takes no value." : " takes one value."));
        settings.set(option, option.parameter.isEmpty() ? List.of("true") : values);
    }

    /** All settings, with those of an analysis. */
    Settings with(Settings analysis) {
        Settings asked = settings.copy().setAll(analysis);
        if (asked.has(CongestionType.CONGESTION)) {
            asked.set(Registry.GAME, CongestionType.KEY);
        }
        if (capacity != null) {
            asked.set(CapacityMeasure.CAPACITY, capacity);
        }
        boolean hasLoads = asked.has(SupplyType.SUPPLY) || asked.has(CongestionType.CONGESTION);
        boolean flows = asked.has(CapacityMeasure.CAPACITY) && !hasLoads;
        InputException.require(!flows || !asked.has(Registry.GAME), "A flow has no trips. Give one or the other.");
        InputException.require(
                !flows || !asked.has(WeightedOptions.MEASURE),
                "A flow has capacities, and no probabilities. Give one kind or the other.");
        Measure measure = flows || hasLoads ? CapacityMeasure.INSTANCE : asked.get(WeightedOptions.MEASURE);
        if (!plain.isEmpty() && !flows) {
            asked.set(hasLoads ? CostMeasure.COST : measure.plain, plain);
        }
        if (effect != null || !interdicted.isEmpty()) {
            asked.set(effect == null ? measure.total : effect, interdicted);
        }
        if (!asked.has(ProtectionOptions.PROTECT) && !asked.has(ProtectionCurveType.PROTECTS)) {
            asked.clear(ProtectionOptions.PRICE);
        }
        return Registry.inferred(asked);
    }
}
