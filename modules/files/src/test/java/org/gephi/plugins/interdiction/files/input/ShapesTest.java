package org.gephi.plugins.interdiction.files.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.Bytes;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file's shape is read from what it declares, or guessed so that every line is explained. */
class ShapesTest {
    @TempDir
    Path folder;

    private Path file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
    }

    private static String edgesOf(Path file, String relation) throws IOException {
        ReadOptions options = new ReadOptions();
        options.relation = relation;
        TextFile text = new TextFile(Bytes.of(file), null, Progress.NONE, warning -> {});
        Sheet edges = ((Sheets) Format.of(text).reader.read(text, options, warning -> {})).edges;
        Optional<Field> weights = edges.find("weight").filter(Field::isNumeric);
        return IntStream.range(0, edges.size())
                .mapToObj(row -> edges.sources.get(row) + (edges.directed.get(row) ? ">" : "-") + edges.targets.get(row)
                        + ":" + weights.map(field -> field.get(row)).orElse("1"))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aRandomEdgeListKeepsEveryRow() throws IOException {
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            List<String> names = List.of((random.nextBoolean() ? "1 2 3 4 5" : "u v i j w").split(" "));
            boolean weighted = random.nextInt(4) > 0;
            String gap = List.of(" ", "\t", ",").get(random.nextInt(3));
            List<String> rows = new ArrayList<>();
            List<String> expected = new ArrayList<>();
            for (int pair = 0; pair < 25; pair++) {
                int weight = weighted ? 1 + random.nextInt(5) : 1;
                // Every node comes more than once, as it must if a first row is to be told from a header.
                if (pair / 5 != pair % 5 && (random.nextInt(3) == 0 || pair % 5 == (pair / 5 + 1) % 5)) {
                    rows.add(names.get(pair / 5) + gap + names.get(pair % 5) + (weighted ? gap + weight : ""));
                    expected.add(names.get(pair / 5) + ">" + names.get(pair % 5) + ":" + weight);
                }
            }
            Path file = file(random.nextBoolean() ? "a.txt" : "a.edgelist", String.join("/", rows));
            assertThat(edgesOf(file, "")).as("seed %d", seed).isEqualTo(String.join(" ", expected));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.txt|4 5 6/5 6 2/6 7 9|4>5:6 5>6:2 6>7:9",
                "a.csv|0,2,0/2,0,3/0,3,0|0-1:2 1-2:3",
                "a.csv|0,7,5,0/7,0,0,1/5,0,0,0/0,1,0,0|0-1:7 0-2:5 1-3:1",
                "a.csv|0,1,2,3/1,0,5,0/2,0,0,6/3,0,0,0|1>2:5 2>3:6",
                "a.csv|Distances in 2020/,a,b,Total/a,0,2,2/b,3,0,3/Total,3,2,5|a>b:2 b>a:3",
                "a.csv|Source,Target,Weight/a,b,2/Total,,2|a>b:2",
                "a.adjlist|# networkx/1 2 3/2 3/3|1>2:1 1>3:1 2>3:1",
                "a.csv|a;b;c/b;c/c|a>b:1 a>c:1 b>c:1",
                "a.csv|a,b,road/b,c,rail|a>b:1 b>c:1",
                "a.mtx|%%MatrixMarket matrix coordinate real general/% note/3 3 2/1 2 0.5/3 1 2|1>2:0.5 3>1:2",
                "a.mtx|%%MatrixMarket matrix coordinate pattern general/2 3 2/1 1/2 3|1-B1:1 2-B3:1",
                "out.club|% bip unweighted/1 1/2 1|1-B1:1 2-B1:1",
                "out.club|% asym posweighted/% 2 3 3/1 2 4/2 3 5|1>2:4 2>3:5",
                "a.txt|# Directed graph/# FromNodeId\tToNodeId/1\t2|1>2:1",
                "a.dl|dl nr=2 nc=2/data:/1 0/2 3|1-B1:1 2-B1:2 2-B2:3",
                "a.dl|dl nr=2 nc=1 format=edgelist2/labels embedded/data:/ann x/bob x 2|ann-Bx:1 bob-Bx:2",
                "a.dl|dl nr=1 nc=2/row labels embedded/data:/ann 4 5|ann-B1:4 ann-B2:5",
                "a.dl|dl n=2 format=edgelist1/labels embedded/data:/a b/B A 2|a>b:1 b>a:2",
                "a.dl|dl n=2 format=edgelist1/labels embedded/data:/a A|a>A:1",
                "a.gml|graph [ node [ id \"&Aring;&yuml;&nope;\" ] node [ id 2 ] edge [ source 2 target"
                        + " \"&#197;&#xff;&nope;\" ] ]|2-Åÿ&nope;:1"
            })
    void theShapeIsUnderstood(String name, String lines, String edges) throws IOException {
        assertThat(edgesOf(file(name, lines), "")).isEqualTo(edges);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.csv|0,1,0,0/0,0,1,0/1,0,0,0|not square",
                "a.mtx|%%MatrixMarket matrix array real general/2 2/1/2/3/4|coordinate format",
                "a.mtx|%%MatrixMarket matrix coordinate pattern general/3 3 5/1 2|cut short",
                "a.txt|1 2/2 3 4 5|.adjlist",
                "a.csv|Place,Supply,Cost/a,1,2/b,2,1|no header row",
                "a.paj|*Network road/*Vertices 2/*Arcs/1 2/*Network rail/*Vertices 2/*Arcs/2 1|\"rail\"."
            })
    void whatCannotBeExplainedIsRefused(String name, String lines, String cause) throws IOException {
        assertThatThrownBy(() -> edgesOf(file(name, lines), ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.paj|*Network road/*Vertices 2/*Arcs/1 2/*Network rail/*Vertices 2/*Arcs/2 1 3|Rail|2>1:3",
                "a.net|*Vertices 2/*Arcs :1 \"road\"/1 2/*Arcs :2 \"rail\"/2 1 3|rail|2>1:3",
                "a.net|*Vertices 2/*Arcs :7 \"road\"/*Arcs/7: 1 2/3: 2 1 3|7|1>2:1",
                "a.net|*Vertices 2/*Matrix :1 road/0 1/0 0/*Matrix :2 rail/0 0/3 0|rail|2>1:3",
                "a.dl|dl n=2 nm=2/matrix labels: road rail/data:/0 1/0 0/0 0/3 0|rail|2>1:3",
                "a.dl|dl n=2 nm=2 format=edgelist1/data:/1 2/!/2 1 3|2|2>1:3"
            })
    void aRelationIsPicked(String name, String lines, String relation, String edges) throws IOException {
        assertThat(edgesOf(file(name, lines), relation)).isEqualTo(edges);
        assertThatThrownBy(() -> edgesOf(file(name, lines), "ferry")).hasMessageContaining("nothing called \"ferry\"");
    }
}
