package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.input.Specimens;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damaged files end in an answer, or in exit status 2 with a message. Each mutant has a seed of its own. For a long
 * run, see docs/development.md.
 */
class FuzzTest {
    private static final int USUAL_MUTANTS = 60;
    private static final long SECONDS = Long.getLong("fuzz.seconds", 0);
    private static final Duration HANG = Duration.ofSeconds(60);
    private static final String[] PIECES = {
        "\"",
        "'",
        "\n",
        "\r",
        ",",
        ";",
        " ",
        "\t",
        "[",
        "]",
        "{",
        "}",
        "<",
        ">",
        "\\",
        "#",
        "*",
        "&#0;",
        "&#xD800;",
        "\0",
        "\u00ff",
        "-1",
        "0",
        "1e999",
        "99999999999",
        "2147483647",
        "0.5",
        "1,234",
        "NA",
        "NaN",
        "inf",
        "true",
        "weight",
        "label",
        "id",
        "timeset",
        "color",
        "x",
        "size",
        "r",
        "oneway",
        "dynamic",
        "0x1p9999",
        "interdicted"
    };
    private static final Pattern TOKEN = Pattern.compile("[\\w.]+");
    private static final Map<String, String> SEEDS = new TreeMap<>(Specimens.TEXTS);

    static {
        SEEDS.put("a.xlsx", Specimens.SHEET);
        SEEDS.put("a.zip", "");
        SEEDS.put(
                "any.json",
                "{\"directed\":true,\"graph\":{\"a\":[1]},\"nodes\":[{\"id\":\"a\",\"x\":1.5},{\"id\":2}],\n"
                        + "\"links\":[{\"source\":\"a\",\"target\":2,\"key\":0,\"weight\":2}]}");
        SEEDS.put("trips-matrix.csv", "origin,m,t,Total\ns,1,2,3\nm,0,4,4\nTotal,1,6,7\n");
        SEEDS.put("any.mtx", "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 1.5\n3 2 2\n");
        SEEDS.put("any-bare.csv", "0,1,0,2\n1,0,3,0\n0,3,0,1\n2,0,1,0\n");
        SEEDS.put("any-named.csv", "Roads\n,a,b,Total\na,0,2,2\nb,3,0,3\nTotal,3,2,5\n");
        SEEDS.put("any-adjacent.csv", "a;b;c\nb;c;d\nc;d\nd\n");
        SEEDS.put("any-two-mode.tsv", "% bip weighted\n% 3 2 2\n1 1 2\n1 2 1\n2 2 3\n");
        SEEDS.put(
                "any.dl",
                "dl nr=2 nc=2 nm=2\nrow labels embedded\nlevel labels: x y\ndata:\na 1 0\nb 2 3\na 0 1\nb 0 0\n");
        SEEDS.put(
                "any.paj",
                "Title\n*Partition p\n*Vertices 3\n1\n1\n2\n*Network n\n*Vertices 3 1\n1"
                        + " \"a\"\n*Arcs\n1: 1 2 2\n*Matrix :2 \"m\"\n1 2\n");
        SEEDS.put(
                "any.gml",
                "graph\n[\nCreator \"Gephi\"\nnode\n[\nid a b\nlabel \"&eacute;\"\n]\nnode\n[\nid"
                        + " c\n]\nedge\n[\nsource a b\ntarget c\n]\n]\n");
        SEEDS.put("trips.csv", "Origin,Destination,Demand\ns,t,2.5\nm,t,1\n");
        SEEDS.put(
                "a.tntp",
                "<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 3\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 2\n~"
                        + " init term capacity length time\n1 3 9 1 2 ;\n3 2 9 1 2 0.1 4 ;\n");
        SEEDS.put("trips.tntp", "<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 3\nOrigin s\n m : 1; t : 2;\n");
    }

    @TempDir
    private Path folder;

    static Stream<String> names() {
        return SEEDS.keySet().stream().filter(name -> name.matches(System.getProperty("fuzz.files", ".*")));
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyMutantIsAnsweredOrRefused(String name) throws IOException {
        String original = name.equals("a.zip")
                ? new String(Specimens.zip(Map.of("a.csv", Specimens.CSV)), StandardCharsets.ISO_8859_1)
                : SEEDS.get(name);
        Cli undamaged = ask(name, original);
        assertThat(undamaged.status).as(undamaged.err).isZero();
        List<String> accepted = new ArrayList<>(List.of(original));
        Map<String, String> faults = new TreeMap<>();
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS);
        int seed = 0;
        for (; seed < USUAL_MUTANTS || System.nanoTime() < end; seed++) {
            Random random = new Random(seed);
            String mutant =
                    mutate(random.nextBoolean() ? original : accepted.get(random.nextInt(accepted.size())), random);
            Cli run = Assertions.assertTimeoutPreemptively(HANG, () -> ask(name, mutant), mutant);
            if (run.status == 0 && mutant.length() < 4 * original.length()) {
                accepted.add(mutant);
            } else if ((run.status != 0 && run.status != 2) || run.err.contains("does not fit in")) {
                faults.putIfAbsent(
                        run.err
                                .lines()
                                .filter(line -> line.contains("\tat "))
                                .limit(3)
                                .collect(Collectors.joining("\n")),
                        run.err.lines().limit(8).collect(Collectors.joining("\n")) + "\n" + mutant);
            }
        }
        System.out.println(name + ": " + seed + " mutants, " + (accepted.size() - 1) + " answered");
        assertThat(faults.values()).isEmpty();
    }

    private Cli ask(String name, String content) throws IOException {
        Path file = Files.write(
                folder.resolve(name),
                name.equals("a.xlsx") ? Specimens.workbook(content) : content.getBytes(StandardCharsets.ISO_8859_1));
        if (name.startsWith("trips")) {
            return Cli.run(
                    "solve",
                    Files.writeString(folder.resolve("roads.csv"), Specimens.CSV),
                    "--budget 1 --threads 1 --trips",
                    file);
        } else if (name.startsWith("any") || name.equals("a.tntp")) {
            return Cli.run(
                    "solve",
                    file,
                    name.equals("a.tntp") ? "--source 1 --sink 2" : "--all-pairs",
                    "--budget 1 --threads 1");
        }
        return SpecimenQuestion.solve(file, "--threads 1 --invader-cost", Specimens.costIn(name));
    }

    private static String mutate(String text, Random random) {
        StringBuilder mutant = new StringBuilder(text);
        do {
            int from = random.nextInt(mutant.length() + 1);
            int to = Math.min(mutant.length(), from + random.nextInt(1 << random.nextInt(7)));
            String piece = PIECES[random.nextInt(PIECES.length)];
            Matcher token = TOKEN.matcher(mutant);
            switch (random.nextInt(8)) {
                case 0:
                    mutant.delete(from, random.nextInt(5) == 0 ? mutant.length() : to);
                    break;
                case 1:
                    mutant.insert(
                            random.nextInt(mutant.length() + 1),
                            mutant.substring(from, to).repeat(random.nextInt(20) == 0 ? 3000 : 1));
                    break;
                case 2:
                    mutant.replace(from, from + 1, String.valueOf((char) random.nextInt(256)));
                    break;
                case 3:
                    mutant.insert(from, piece);
                    break;
                default:
                    if (token.find(from)) {
                        mutant.replace(token.start(), token.end(), random.nextInt(6) == 0 ? "" : piece);
                    }
            }
        } while (random.nextBoolean());
        return mutant.toString();
    }
}
