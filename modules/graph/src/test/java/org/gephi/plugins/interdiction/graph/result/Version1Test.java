package org.gephi.plugins.interdiction.graph.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole projects are opened in ReleasedProjectsTest. These are the fields that none of them has. */
class Version1Test {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{who: ALL_PAIRS, trips: people, question: CURVE, budgets: \"1:3:1\"}|curve --node-weight people"
                        + " --budgets 1:3:1 --all-pairs",
                "{who: TRIP_TYPE, trips: od, question: PROTECTION_CURVE, protects: \"0:2:1\", budget: 2}|curve"
                        + " --trip-type od --budget 2 --protects 0:2:1",
                "{who: TRIP_COLUMN, trips: od, probabilities: true, effect: CLOSES, guarded: {text: q}}|solve"
                        + " --trip-column od --interdicted-pass-probability 0",
                "{who: TRIP_FILE, trips: t.xlsx, nodeKey: zone, tripColumns: {sheet: s, origin: o, destination: d,"
                        + " weight: w}}|solve --trips t.xlsx --trip-sheet s --trip-origin o --trip-destination d"
                        + " --trip-weight w --node-key zone",
                "{sources: [a], budget: 1, protect: 2}|solve --source a --budget 1 --protect 2",
                "{sources: [a, b], effect: DELAY, guarded: {text: d, fallback: 2}, directionColumn: oneway}|solve"
                        + " --source a --source b --delay d --direction-column oneway --delay-fallback 2"
            })
    void oldSettingsAskWhatTheyDid(String settings, String command) {
        WorkspaceState state = WorkspaceState.fromJson(Version1.upgrade(
                JsonParser.parseString("{settings: " + settings + "}").getAsJsonObject()));
        assertThat(Registry.invocation(state.settings(), List.of()).forShell()).isEqualTo(command);
    }

    @Test
    void theCurveIsKept() {
        WorkspaceState state = WorkspaceState.fromJson(Version1.upgrade(
                JsonParser.parseString("{curveCsv: 'budget,value'}").getAsJsonObject()));
        assertThat(Registry.files().stream()
                        .flatMap(kind -> state.file(kind).stream())
                        .map(AtomicFile::asString))
                .containsExactly("budget,value");
    }
}
