package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.input.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The check of the network: a warning that names the cause, and an option that gives the clean file's answer. */
class ChecksTest {
    private static final String KM = "--invader-cost km";

    @TempDir
    private Path folder;

    private Cli solve(String name, String content, Object... options) throws IOException {
        return SpecimenQuestion.solve(Files.writeString(folder.resolve(name), content), options);
    }

    /** Follows the advice in the warning. */
    private void assertMended(String name, String file, String cost, String cause) throws IOException {
        Cli warned = solve(name, file, cost);
        assertThat(warned.err).contains(cause).hasLineCount(1);
        assertThat(warned.number("value")).isNotEqualTo(SpecimenQuestion.ANSWER);
        assertThat(warned.json().get("notes").getAsJsonArray().get(0).getAsString())
                .contains(cause);
        SpecimenQuestion.assertClean(solve(name, file, cost, warned.err.trim().replaceAll(".* with (--.*)\\.$", "$1")));
    }

    @ParameterizedTest
    @CsvSource({
        "2,2.0,two ways",
        "200000,2e+05,two ways",
        "007,7,two ways",
        "Bern,bern,two ways",
        "Bern,Bern.,two ways",
        "Bern,Ｂｅｒｎ,two ways",
        "Zürich,Zurich,two ways",
        "New  York,New York,two ways",
        "NA,NA,missing",
        "#N/A,#N/A,missing",
        "nan,nan,missing",
        "1.23457E+11,1.23457E+11,rounded",
        "1234567890123450000,1234567890123450000,rounded"
    })
    void idsThatMayNotBeWhatTheySeem(String one, String other, String cause) throws IOException {
        assertThat(solve("a.csv", "Source,Target\ns," + one + "\n" + other + ",t\ns,t\n").err)
                .contains(cause, one, other)
                .hasLineCount(1);
    }

    @Test
    void cleanFilesGetNoWarning() throws IOException {
        SpecimenQuestion.assertClean(solve(
                "a.csv",
                "Source,Target,Type,direction,km\ns,1.1,road,N,1.25\n1.1,t,rail,S,1\ns,t,road,N,9\nt,"
                        + "1.10,road,E,1\ns,t,road,W,12\n",
                KM));
        SpecimenQuestion.assertClean(
                solve("a.csv", "u,v,oneway,km\ns,m,True,1.25\nm,t,False,1\nt,m,False,1\ns,t,True,9\n", KM));
        assertThat(solve("a.csv", Specimens.CSV, "--invader-cost 1").err).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "oneway,yes,no",
        "oneway,yes,",
        "oneway,F,B",
        "direction,1,0",
        "dir_flag,1,-1",
        "TwoWay,FALSE,TRUE",
        "dir,forward,both",
        "bidirectional,0,1"
    })
    void aColumnOfDirections(String title, String forward, String other) throws IOException {
        assertMended(
                "a.csv",
                "from,to," + title + ",km\ns,m," + forward + ",1.25\nt,m," + Objects.toString(other, "") + ",1\ns,t,"
                        + forward + ",9\n",
                KM,
                title);
    }

    @Test
    void directionsInOtherGuises() throws IOException {
        assertMended(
                "a.csv",
                "Source,Target,Type,km\ns,m,Ikke-rettet,1.25\nt,m,Ikke-rettet,1\ns,t,Ikke-rettet,9\n",
                KM,
                "Ikke-rettet");
        assertMended("a.dot", "digraph { s->m [km=1.25] t->m [km=1 dir=none] s->t [km=9] }", KM, "one-way");
        assertMended(
                "a.graphml",
                Specimens.TEXTS
                        .get("a.graphml")
                        .replace(
                                " directed='false'>",
                                "><data key='y'><PolyLineEdge><Arrows source='none'"
                                        + " target='none'/></PolyLineEdge></data>"),
                KM,
                "no arrow");
    }

    @Test
    void edgesListedTwice() throws IOException {
        assertMended("a.csv", Specimens.CSV + "s,m,1.25\nm,t,1\n", KM, "listed twice");
        assertMended(
                "a.csv",
                "Source,Target,km,reversed\ns,m,1.25,0\nm,s,1.25,1\nm,t,1,0\nt,m,1,1\ns,t,9,0\n",
                KM + " --undirected",
                "listed twice");
    }

    @Test
    void centroidsAndCostsThatAreNotUsed() throws IOException {
        String graph = "digraph { z [MARK] s->m [km=1.25] m->t [km=1] s->t [km=9] s->z [km=1] z->t [km=2] }";
        assertMended("a.dot", graph.replace("MARK", "is_centroid=1"), KM, "centroid");
        assertMended("a.dot", graph.replace("MARK", "node_type=centroid"), KM, "centroid");
        assertMended("a.csv", Specimens.CSV.replace("km", "roadLength"), "", "counts as 1");
    }

    @Test
    void aReverseCostIsTheWayBackOfOneRoad() throws IOException {
        assertMended("a.csv", "source,target,km,reverse_cost\ns,m,1.25,-1\nt,m,5,1\ns,t,9,-1\n", KM, "reverse_cost");
        assertThat(Cli.graph().getEdgeCount()).isEqualTo(3);
        Path out = folder.resolve("out.csv");
        Cli run = solve(
                "a.csv",
                "source,target,km,back\nm,s,-1,1\nt,m,5,1.25\ns,t,9,\nm,x,-1,-1\n",
                KM,
                "--reverse-cost back -o",
                out);
        SpecimenQuestion.assertClean(run);
        assertThat(run.json().getAsJsonArray("interdicted")).hasSize(1);
        assertThat(Stream.of("interdicted", "invader_path_step", "effective_cost")
                        .map(Cli.graph(out).getEdge("1")::getAttribute))
                .containsExactly(true, 2, 3.75);
    }

    /** The plain way to say it is two opposite edges that one sensor acts on. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--source 0 --sink 5 --invader-cost km --factor 4",
                "--all-pairs --invader-cost km --delay 5",
                "--source 0 --sink 5 --capacity km",
                "--source 0 --sink 5 --invader-cost km --interdict nodes --delay 4"
            })
    void reverseCostsAgreeWithOppositeEdges(String question) throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            StringBuilder rows = new StringBuilder("source,target,km,back\n");
            StringBuilder arcs = new StringBuilder("source,target,km\n");
            for (int from = 0; from < 6; from++) {
                for (int to = from + 1; to < Math.min(6, from + 4); to++) {
                    int there = to == from + 1 || random.nextInt(4) > 0 ? 1 + random.nextInt(20) : -1;
                    int back = random.nextInt(4) > 0 ? 1 + random.nextInt(20) : -1;
                    rows.append(
                                    random.nextBoolean()
                                            ? from + "," + to + "," + there + "," + back
                                            : to + "," + from + "," + back + "," + there)
                            .append('\n');
                    arcs.append(there < 0 ? "" : from + "," + to + "," + there + "\n")
                            .append(back < 0 ? "" : to + "," + from + "," + back + "\n");
                }
            }
            assertThat(Cli.run(
                                    "solve",
                                    Files.writeString(folder.resolve("rows.csv"), rows),
                                    question,
                                    "--budget 2 --json --reverse-cost back")
                            .number("value"))
                    .isEqualTo(Cli.run(
                                    "solve",
                                    Files.writeString(folder.resolve("arcs.csv"), arcs),
                                    question,
                                    "--budget 2 --json --both-ways")
                            .number("value"));
        }
    }

    @Test
    void theSummarySaysHowEdgesRunAndNoRouteSaysWhy() throws IOException {
        assertThat(solve("a.csv", Specimens.TEXTS.get("a.csv") + "x,y,Directed,4,1,\n", KM).out)
                .contains("3 directed edges and 1 undirected edge; 2 pieces, the largest of 3 nodes");
        solve("a.csv", "Source,Target\ns,M\nm,t\nt,x\n")
                .assertRefused("s is in one of 2 nodes, and t in another of 3", "spelt in two ways");
        solve("a.csv", "Source,Target,oneway\nt,s,no\n")
                .assertRefused("against the direction", "--direction-column oneway");
        solve("a.csv", "Source,Target,km\ns,t,inf\n", KM).assertRefused("lets nothing pass");
        solve("a.dot", "digraph { z [no_through=true] s->z->t }").assertRefused("no route may pass through");
    }

    @Test
    void likelySlipsAreNamed() {
        Cli.run("solve", Cli.TOWNS, "--source Harbour --target Castle --budget 1")
                .assertRefused("--sink Castle");
        Cli.run("solve", Cli.TOWNS, "--source 1 --target 4 --budget 1").assertRefused("--sink 4");
        Cli.run("solve", Cli.TOWNS, Cli.TOWN_ENDS + "--budget 1,000").assertRefused("1000 or 1.000");
        Cli.run("solve", Cli.TOWNS, Cli.TOWN_ENDS + "--budget 1:5:1").assertRefused("curve");
        Cli.run("solve", Cli.TOWNS, "--from Harbour --sink Castle --budget 1").assertRefused("Did you mean --source?");
    }
}
