package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What people read: a west and an east bank, two bridges, a dead end of three segments, and an island with no way to
 * it.
 */
class WordsTest {
    private static final String TOWN =
            "Source,Target,name,highway,km\nw1,w2,West Road,r,1\nw2,w3,West Road,r,1\nw1,w3,Ring,r,3\n"
                    + "w1,e1,North Bridge,r,1\nw3,e2,South Bridge,r,1\ne1,e2,East"
                    + " Road,r,4\nw2,d1,Lane,r,1\nd1,d2,Lane,r,1\nd2,d3,Lane,r,1\ni1,i2,Island,r,1\n";
    private static final String TRIPS =
            "Origin,Destination,Weight\nw1,e1,3000\nw3,e2,2000\nw1,w3,4000\nw2,d3,100\nw1,i1,900\n";

    @TempDir
    Path folder;

    private Cli ask(String command, Object... options) throws IOException {
        return Cli.run(Stream.concat(
                        Stream.of(
                                command,
                                Files.writeString(folder.resolve("town.csv"), TOWN),
                                "--undirected --invader-cost km"),
                        Stream.of(options))
                .toArray());
    }

    private Cli trips(String command, Object... options) throws IOException {
        return ask(
                command,
                Stream.concat(
                                Stream.of("--trips", Files.writeString(folder.resolve("od.csv"), TRIPS)),
                                Stream.of(options))
                        .toArray());
    }

    @Test
    void aPlanLeadsWithTheShareThatIsCutOffAndComparesTheSameTrips() throws IOException {
        assertThat(trips("solve", "--budget 3 --force 1 --forbid 2").out)
                .startsWith("Closing 3 streets cuts off 50% of all trips (5,000 of 10,000). Those that still get"
                        + " through are 48% longer on average.")
                .contains(
                        "no other 3 do more harm, with West Road between Lane and Ring forced and Ring at West Road"
                                + " forbidden.",
                        "10,000 trips between 5 pairs of places",
                        "assumes free flow")
                .doesNotContainIgnoringCase("sensor")
                .doesNotContainIgnoringCase("invader");
    }

    @Test
    void whatNeverHadARouteIsCountedByWeightAndListed() throws IOException {
        Path list = folder.resolve("x.trips.csv");
        assertThat(trips("solve", "--budget 1 --json -o", list).number("left_out"))
                .isEqualTo(900);
        assertThat(trips("rank", "--json").number("left_out")).isEqualTo(900);
        assertThat(Files.readAllLines(list)).contains("w1,i1,900,,,false,true");
        assertThat(trips("solve", "--budget 1").out)
                .contains("no route to begin with: 900 trips between one pair of places, or 9% of all");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--budget 1|Closing 1 street makes the best route from West Road & Ring (w1) to West Road & Ring"
                        + " (w3) 50% longer. It grows from 2 to 3 km.",
                "--budget 1 --delay 0.5|Slowing 1 street makes",
                "--budget 3|Closing 3 streets leaves no route from West Road & Ring (w1) to West Road & Ring (w3)."
                        + " The best one had 2 km.",
                "--budget 1 --interdict nodes|Removing 1 junction makes",
                "--budget 5|The rest of the budget buys nothing: no budget can do more harm than this.",
                "--budget 1 --interdiction-cost 2.5|The budget buys nothing: the cheapest street costs 2.5. The"
                        + " least budget that does harm is 2.5.",
                "--target 4|That meets the target for a price of 2, and it is proved that no cheaper plan does.",
                "--budget 2 --protect 1|Without protection, closing 2 streets makes the best route from West Road &"
                        + " Ring (w1) to West Road & Ring (w3) 3"
                        + " times as long. With 1 street protected, the worst attack makes it 50% longer (3 km).",
                "--budget 1 --protect 1|whatever it protects, another attack does as much harm. The least budget"
                        + " that helps is 2."
            })
    void eachEffectHasItsOwnWords(String options, String words) throws IOException {
        assertThat(ask("solve", "--source w1 --sink w3", options).out)
                .contains(words)
                .doesNotContainIgnoringCase("sensor");
    }

    @Test
    void aBudgetThatOnlyMeetsEqualRoutesSaysWhichWouldDo() throws IOException {
        Path square = Files.writeString(folder.resolve("square.csv"), "Source,Target\ns,a\na,t\ns,b\nb,t\n");
        assertThat(Cli.run("solve", square, "--source s --sink t --budget 1").out)
                .contains(
                        "A budget of 1 does no harm.",
                        "an equally good route is left. The least budget that does harm is 2.");
    }

    @Test
    void aRankingTellsCuttingOffFromDetoursAndShowsARoadOnce() throws IOException {
        Path table = folder.resolve("ranked.csv");
        String out = trips("rank", "-o", table).out;
        assertThat(out)
                .containsSubsequence(
                        "Closing Lane alone cuts off 1% of all trips (100 of 10,000).",
                        "closing North Bridge is the worst",
                        "the 9,100 trips that have a route",
                        "No other street cuts off more alone.",
                        "The segments of one road share a number.",
                        "Streets that cut something off",
                        "C1",
                        "worst of 3 segments",
                        "Streets that cause detours",
                        "D1")
                .doesNotContain("C2");
        assertThat(Files.readAllLines(table).get(0)).endsWith("interdiction_stranded");
        assertThat(Files.readAllLines(table))
                .filteredOn(row -> row.contains("Lane"))
                .hasSize(3)
                .allMatch(row -> row.endsWith(",100"));
    }

    @Test
    void aRankingSaysWhenOthersTieWithTheFirst() throws IOException {
        Path star = Files.writeString(folder.resolve("star.csv"), "Source,Target\nhub,a\nhub,b\nhub,c\n");
        assertThat(Cli.run("rank", star, "--undirected").out).contains("but 2 more in the ranking tie with the first");
    }

    @Test
    void theTitleOfAProtectionsFigureHasBeforeAndAfter() throws IOException {
        Path svg = folder.resolve("a.svg");
        trips("solve", "--budget 2 --protect 1 --width 300 -o", svg);
        assertThat(Files.readString(svg))
                .containsPattern(">The worst attack: \\d+% cut off without protection, .* with 1 street protected\\.<");
    }

    @Test
    void theFiguresTitleAndWidthAreTheUsers() throws IOException {
        Path svg = folder.resolve("a.svg");
        assertThat(trips("curve", "--budgets 0:3:1 --title Bridges --width 127 -o", svg).status)
                .isZero();
        assertThat(Files.readString(svg))
                .contains(">Bridges<", "width=\"360pt\"", ">Budget of the attack<", ">Trips cut off<");
        trips("solve", "--budget 1 --width 5 -o", svg).assertRefused("width in millimetres", "from 60 to 400");
    }
}
