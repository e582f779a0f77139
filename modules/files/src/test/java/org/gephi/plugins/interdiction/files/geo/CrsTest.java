package org.gephi.plugins.interdiction.files.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.locationtech.jts.geom.Coordinate;

/** The systems' texts and the projected places are from GDAL 3.6. */
class CrsTest {
    @ParameterizedTest(name = "EPSG:{0}")
    @org.junit.jupiter.params.provider.CsvFileSource(resources = "/systems.tsv", delimiter = '\t', quoteCharacter = '~')
    void aCodeAndBothKindsOfTextFindThePlace(
            String code, double longitude, double latitude, double x, double y, String esri, String version2) {
        for (String definition : List.of("urn:ogc:def:crs:EPSG::" + code, esri, version2)) {
            Coordinate place = Crs.of(definition).to(Crs.WGS84).apply(new Coordinate(x, y));
            assertThat(Surface.EARTH.distance(place.x, place.y, longitude, latitude))
                    .as(definition)
                    .isLessThan(1);
        }
    }

    @Test
    void whatIsNotUnderstoodKeepsItsNameAndIsNotPlaced() {
        Crs local = Crs.of("PROJCS[\"Mine\",GEOGCS[\"x\"],PROJECTION[\"Other\"]]");
        assertThat(local.isPlaced()).isFalse();
        assertThat(local.name()).isEqualTo("Mine");
        assertThat(Crs.of("EPSG:999999").isPlaced()).isFalse();
    }

    /** A degree of latitude at the equator is 110,574.389 m. */
    @Test
    void shortAndLongDistancesAgree() {
        assertThat(Surface.EARTH.distance(0, 0, 0, 1)).isCloseTo(110_574.389, within(0.001));
        assertThat(Surface.EARTH.length(IntStream.range(0, 202)
                        .mapToDouble(i -> i % 2 * (i - 1) / 200.0)
                        .toArray()))
                .isCloseTo(110_574.389, within(0.01));
    }
}
