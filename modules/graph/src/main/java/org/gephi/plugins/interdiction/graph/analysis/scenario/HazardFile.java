package org.gephi.plugins.interdiction.graph.analysis.scenario;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.map.MapFiles;
import org.gephi.plugins.interdiction.files.place.GraphMap;
import org.gephi.plugins.interdiction.graph.answer.Hazards;
import org.gephi.plugins.interdiction.graph.read.GraphSites;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A scenario that is a file of polygons: what they touch is hit. */
final class HazardFile {
    /** Detail below this share of the network's width is not drawn. */
    private static final double FINEST = 0.0002;

    final BitSet rows = new BitSet();
    final Hazards outlines;

    HazardFile(GraphSites sites, String name) {
        Snapshot snapshot = sites.snapshot;
        GraphMap map = snapshot.ground("A scenario of polygons");
        List<Geometry> polygons;
        try {
            snapshot.reader.watch(ReadingOptions.path(MapFiles.fileIn(name), ScenarioType.SCENARIOS));
            polygons = MapFiles.polygons(map, name, snapshot.reader.notes::add);
        } catch (IOException e) {
            throw new InputException("Cannot read " + name + ": " + e.getMessage());
        }
        HPRtree index = new HPRtree();
        polygons.forEach(
                polygon -> index.insert(polygon.getEnvelopeInternal(), PreparedGeometryFactory.prepare(polygon)));
        for (int row = 0; row < sites.cells.size(); row++) {
            int own = row;
            snapshot.shapes(map, IntStream.of(row), sites.kind.isNodes())
                    .forEach(shape -> index.query(
                            shape.getEnvelopeInternal(),
                            polygon -> rows.set(own, rows.get(own) || ((PreparedGeometry) polygon).intersects(shape))));
        }
        Envelope box = map.box();
        box.expandBy(box.maxExtent() / 2);
        outlines = new Hazards(
                polygons.stream()
                        .filter(polygon -> box.intersects(polygon.getEnvelopeInternal()))
                        .flatMap(polygon -> Geometries.partsOf(polygon.norm().getBoundary()))
                        .map(ring -> DouglasPeuckerSimplifier.simplify(
                                        Geometries.FACTORY.createLineString(ring.getCoordinates()),
                                        FINEST * box.maxExtent())
                                .getCoordinates())
                        .map(ring -> Geometries.flat(ring, UnaryOperator.identity()))
                        .collect(Collectors.toList()),
                false);
    }
}
