package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small inputs whose numbers invite a wrong "optimal". */
class HardNumbersTest {
    private static Cli solve(String file, String options) {
        return Cli.run(
                "solve",
                Cli.ROOT.resolve("modules/cli/src/test/resources/numbers").resolve(file),
                options.contains("--source") ? "" : "--source s --sink t",
                options,
                "--json");
    }

    @ParameterizedTest
    @CsvSource({
        "chance-3.csv,--interdicted-pass-probability 0.4 --target 0.16,spent,2",
        "chance-2.csv,--interdicted-pass-probability 0.4 --target 0.16,spent,2",
        "chance-3.csv,--invader-cost 0 --delay 1/3 --target 1,spent,3",
        "chance-3.csv,--delay 1 --interdiction-cost 1/15 --budget 0.2,value,6",
        "mip-small-prices.csv,--source n0 --sink n1 --delay delay --budget 0.001000047 --method mip,value,8",
        "false-out-of-reach.csv,--target 1000000000002,spent,5",
        "price-digits.csv,--source n0 --sink n1 --target 7.9,spent,5.99999999997",
        "long-sum.csv,--delay 1 --budget 3,value,4750000000000003",
        "uniform-chance-slow.csv,--interdicted-pass-probability 0.5 --budget 18,value,0.125"
    })
    void theAnswerIsProvedAndRight(String file, String options, String key, String value) {
        JsonObject json = solve(file, options).json();
        assertThat(json.get("status").getAsString() + " " + json.get(key)).isEqualTo("optimal " + value);
    }

    @Test
    void oneHugePriceDoesNotInflateTheBound() {
        Cli run = solve("big-price-bound.csv", "--target 66 --time-limit 1");
        assertThat(run.number("bound")).isBetween(0.0, 138.0).isLessThanOrEqualTo(run.number("spent"));
    }

    @Test
    void aHugeFiniteCostIsNotCalledClosed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("huge.csv"), "Source,Target,g,d\ns,t,1,1e40\n");
        Path output = folder.resolve("out.csv");

        Cli.run("solve", file, "--source s --sink t --invader-cost g --interdicted-cost d --budget 1 --json -o", output)
                .json();

        assertThat(Cli.graph(output).getEdges().toArray()[0].getAttribute("effective_cost"))
                .isEqualTo(1e40);
    }
}
