package org.gephi.plugins.interdiction.files.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.Components;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

class JoinedLinesTest {
    /** Two lines are in one piece if an end of one is near the other; or, with crossings, if they meet at all. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thePiecesAreThoseOfComparingAllPairs(boolean crossings) {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            List<LineString> lines = Stream.generate(() -> Geometries.FACTORY.createLineString(
                            Stream.generate(() -> new Coordinate(random.nextInt(9), random.nextInt(9)))
                                    .distinct()
                                    .limit(2 + random.nextInt(3))
                                    .toArray(Coordinate[]::new)))
                    .limit(7)
                    .collect(Collectors.toList());
            MapLayer layer = new MapLayer("drawn", "drawn", new Sheet());
            lines.forEach(layer::addShape);
            ReadOptions options = new ReadOptions();
            options.snap = crossings ? 0 : 0.3;
            options.joinsCrossings = crossings;
            Pieces pieces = new JoinedLines(layer, options, Progress.NONE).pieces;
            int[] ones = IntStream.range(0, 49).map(pair -> pair / 7).toArray();
            int[] others = IntStream.range(0, 49).map(pair -> pair % 7).toArray();
            Components plain = new Components(
                    7,
                    ones,
                    others,
                    pair -> (crossings
                                            ? lines.get(ones[pair])
                                            : lines.get(ones[pair]).getBoundary())
                                    .distance(lines.get(others[pair]))
                            <= options.snap);
            assertThat(new Components(pieces.ids.size(), pieces.tails.toArray(), pieces.heads.toArray(), edge -> true)
                            .count())
                    .as("seed %d", seed)
                    .isEqualTo(plain.count());
            assertThat(pieces.lengths.build().sum())
                    .isCloseTo(lines.stream().mapToDouble(Geometry::getLength).sum(), within(1e-9));
        }
    }
}
