package org.gephi.plugins.interdiction.graph.games.trips;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.trips.Trip;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.weighted.Measure;

/** Single trips, before and after a plan: for people, for scripts and for a spreadsheet. */
final class TripTables {
    private final Measure measure;
    private final Snapshot snapshot;

    TripTables(Measure measure, Snapshot snapshot) {
        this.measure = measure;
        this.snapshot = snapshot;
    }

    TextTable worst(List<Trip> trips) {
        List<List<String>> rows = trips.stream()
                .map(trip -> List.of(
                        snapshot.place(trip.origin),
                        snapshot.place(trip.destination),
                        Wording.number(Decimals.tidySum(trip.weight)),
                        Wording.number(measure.fromCost(trip.before)),
                        Double.isInfinite(trip.after) ? "cut off" : Wording.number(measure.fromCost(trip.after))))
                .collect(Collectors.toList());
        return new TextTable(
                "The trips that suffer most",
                List.of("From", "To", "Trips", measure.noun + " before", measure.noun + " after"),
                rows,
                rows.isEmpty() ? "None does." : "");
    }

    List<Map<String, Object>> facts(List<Trip> trips) {
        return trips.stream().map(this::facts).collect(Collectors.toList());
    }

    private Map<String, Object> facts(Trip trip) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("source", String.valueOf(snapshot.node(trip.origin).getId()));
        facts.put("target", String.valueOf(snapshot.node(trip.destination).getId()));
        facts.put("weight", Decimals.tidySum(trip.weight));
        facts.put("baseline", measure.fromCost(trip.before));
        facts.put("value", measure.fromCost(trip.after));
        facts.put("stranded", Double.isInfinite(trip.after));
        return facts;
    }

    List<String> header() {
        return List.of("Source", "Target", "Weight", "baseline", "value", "stranded", "left_out");
    }

    /** A stranded trip's cost is empty. One that never had a route is left out, and not stranded. */
    List<String> row(Trip trip) {
        Map<String, Object> cells = facts(trip);
        if (Double.isInfinite(trip.before)) {
            cells.putAll(Map.of("baseline", Double.NaN, "value", Double.NaN, "stranded", false));
        }
        cells.put("left_out", Double.isInfinite(trip.before));
        return cells.values().stream()
                .map(cell -> cell instanceof Double
                        ? Double.isFinite((Double) cell) ? Decimals.format((Double) cell) : ""
                        : cell.toString())
                .collect(Collectors.toList());
    }
}
