package org.gephi.plugins.interdiction.graph.analysis.robustness;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.game.RemovalCurve;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.gephi.plugins.interdiction.graph.read.GraphSites;

/** The curves by their strategies' keys, ours first. A part of an answer. */
public final class RobustnessResult {
    public final Map<String, RemovalCurve> curves = new LinkedHashMap<>();

    private final GraphSites sites;

    RobustnessResult(Map<RemovalCurve.Strategy, RemovalCurve> byStrategy, GraphSites sites) {
        this.sites = sites;
        byStrategy.forEach((strategy, curve) -> curves.put(strategy.key(), curve));
    }

    /** One for each removal: of two opposite edges that go together, the first. */
    public List<Element> orderOf(RemovalCurve curve) {
        return Arrays.stream(curve.order)
                .mapToObj(site ->
                        sites.cells.element(sites.members(site).findFirst().orElseThrow()))
                .collect(Collectors.toList());
    }

    private List<String> idsOf(RemovalCurve curve) {
        return orderOf(curve).stream()
                .map(element -> String.valueOf(element.getId()))
                .collect(Collectors.toList());
    }

    Map<String, Object> facts() {
        Map<String, Object> all = new LinkedHashMap<>();
        curves.forEach((key, curve) -> {
            Map<String, Object> own = new LinkedHashMap<>();
            own.put("area", curve.area);
            own.put("approximate", curve.isApproximate || curve.sample > 0);
            own.put(
                    "values",
                    Arrays.stream(curve.values).map(Decimals::tidySum).boxed().collect(Collectors.toList()));
            if (!key.equals(RemovalCurve.Strategy.RANDOM.key())) {
                own.put("order", idsOf(curve));
            }
            all.put(key, own);
        });
        return all;
    }

    /** A row for each number of removals, with every strategy's value, and then the ids that they have just removed. */
    void writeCsv(Writer out) throws IOException {
        List<String> header = new ArrayList<>(List.of("removed"));
        header.addAll(curves.keySet());
        List<List<String>> orders = new ArrayList<>();
        curves.forEach((key, curve) -> {
            if (!key.equals(RemovalCurve.Strategy.RANDOM.key())) {
                header.add(key + "_id");
                orders.add(idsOf(curve));
            }
        });
        out.write(CsvWriter.line(header));
        for (int removed = 0; removed <= orders.get(0).size(); removed++) {
            List<String> row = new ArrayList<>(List.of(String.valueOf(removed)));
            for (RemovalCurve curve : curves.values()) {
                row.add(Decimals.format(Decimals.tidySum(curve.values[removed])));
            }
            for (List<String> order : orders) {
                row.add(removed == 0 ? "" : order.get(removed - 1));
            }
            out.write(CsvWriter.line(row));
        }
    }
}
