package org.gephi.plugins.interdiction.files.disks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.geo.Surface;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class MaximalDisksTest {
    private static final double RADIUS = 1.5;

    private static Set<Integer> touched(List<Geometry> shapes, Coordinate centre, double radius) {
        Geometry point = Geometries.FACTORY.createPoint(centre);
        return IntStream.range(0, shapes.size())
                .filter(shape -> shapes.get(shape).distance(point) <= radius)
                .boxed()
                .collect(Collectors.toSet());
    }

    private static Set<Integer> setOf(MaximalDisks.Disk disk) {
        return Arrays.stream(disk.shapes).boxed().collect(Collectors.toSet());
    }

    /** Whole coordinates make many shapes share ends, overlap, and lie just two radii apart. */
    private static List<Coordinate[]> lines(Random random) {
        boolean isWhole = random.nextBoolean();
        DoubleSupplier number = () -> isWhole ? random.nextInt(10) : 10 * random.nextDouble();
        return Stream.generate(() -> Stream.generate(() -> new Coordinate(number.getAsDouble(), number.getAsDouble()))
                        .limit(1 + random.nextInt(3))
                        .toArray(Coordinate[]::new))
                .limit(2 + random.nextInt(9))
                .collect(Collectors.toList());
    }

    private static List<MaximalDisks.Disk> disks(List<Coordinate[]> lines, Surface surface, double radius) {
        return new MaximalDisks(
                        lines.stream().map(Collections::singletonList).collect(Collectors.toList()), surface, radius, 1)
                .disks;
    }

    @Test
    void eachSetIsTouchedFromItsCentreAndNoPlaceTouchesMore() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            List<Coordinate[]> lines = lines(random);
            List<Geometry> shapes = lines.stream()
                    .<Geometry>map(line -> line.length == 1
                            ? Geometries.FACTORY.createPoint(line[0])
                            : Geometries.FACTORY.createLineString(line))
                    .collect(Collectors.toList());
            List<MaximalDisks.Disk> disks = disks(lines, Surface.PLANE, RADIUS);
            List<Set<Integer>> sets =
                    disks.stream().map(MaximalDisksTest::setOf).collect(Collectors.toList());
            for (MaximalDisks.Disk disk : disks) {
                assertThat(touched(shapes, disk.centre(), RADIUS + 1e-8))
                        .as("seed %d", seed)
                        .isEqualTo(setOf(disk));
                assertThat(sets)
                        .filteredOn(other -> other.containsAll(setOf(disk)))
                        .hasSize(1);
            }
            for (int i = 0; i < 41 * 41; i++) {
                Set<Integer> here = touched(shapes, new Coordinate(i % 41 / 4.0, Math.floorDiv(i, 41) / 4.0), RADIUS);
                assertThat(sets.stream().anyMatch(set -> set.containsAll(here)))
                        .as("seed %d lacks %s", seed, here)
                        .isTrue();
            }
        }
    }

    /** At 60 degrees north, a degree of longitude is 55,800 m by the tables. */
    @Test
    void onTheEarthTheRadiusIsInMetres() {
        List<Coordinate[]> two =
                List.of(new Coordinate[] {new Coordinate(10, 60)}, new Coordinate[] {new Coordinate(11, 60)});
        assertThat(disks(two, Surface.EARTH, 27_890)).hasSize(2);
        assertThat(disks(two, Surface.EARTH, 27_910))
                .singleElement()
                .satisfies(disk -> assertThat(disk.centre().x).isCloseTo(10.5, within(0.001)));
    }
}
