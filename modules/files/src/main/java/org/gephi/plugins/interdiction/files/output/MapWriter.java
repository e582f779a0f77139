package org.gephi.plugins.interdiction.files.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.place.GraphMap;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.files.source.Progress;

/** Writes a graph for a GIS. It reads the graph as it is then. */
public final class MapWriter {
    private final GraphModel model;
    private final GraphMap map;

    /** Throws an {@link InputException} if the graph has no coordinates. */
    public MapWriter(GraphModel model) {
        this.model = model;
        map = Placement.of(model)
                .coordinates()
                .orElseThrow(() ->
                        new InputException("A map needs coordinates, and this network has none. Give its nodes columns"
                                + " such as longitude and latitude, or choose another format."));
    }

    /** Whether a GeoJSON file's name asks for the nodes. */
    public static boolean asksForNodes(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".nodes.geojson");
    }

    /** By the ending of the file's name. A GeoPackage also gets the disks, whose rings have x and y in turn. */
    public AtomicFile.Content contentOf(Path file, List<double[]> disks, Progress progress) {
        return AtomicFile.extension(file).equals("gpkg")
                ? part -> GeoPackageWriter.write(
                        List.of(MapTable.ofEdges(model, map), MapTable.ofNodes(model, map)),
                        disks,
                        map.crs,
                        part,
                        progress)
                : AtomicFile.utf8(out -> GeoJsonWriter.write(
                        asksForNodes(file) ? MapTable.ofNodes(model, map) : MapTable.ofEdges(model, map),
                        map.crs,
                        out,
                        progress));
    }

    /** Says so if a GIS cannot know where the map lies. */
    public Optional<String> note() {
        return Optional.of("The network has no coordinate system that is known, so a GIS may draw it in"
                        + " the wrong place. Give it one with --crs.")
                .filter(any -> !map.crs.isPlaced());
    }
}
