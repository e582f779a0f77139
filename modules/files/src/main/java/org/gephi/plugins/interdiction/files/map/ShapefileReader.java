package org.gephi.plugins.interdiction.files.map;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Markup;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.source.Bytes;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a shapefile by Esri's description of 1998, with its .dbf, .prj and .cpg. The .shx is not needed. */
final class ShapefileReader {
    private static final int HEADER = 100;
    private static final int BOX = 32;
    private static final int POINT = 1;
    private static final int LINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    private static final int WITH_HEIGHTS = 10;
    private static final int MULTIPATCH = 31;

    private ShapefileReader() {}

    static MapLayer read(Bytes file, String title, ReadOptions options, Consumer<String> warnings) throws IOException {
        InputException.require(
                file.start().startsWith(MapFiles.SHAPEFILE),
                file.name + " is no shapefile, or is damaged. Get it again.");
        Bytes table = file.sibling("dbf")
                .orElseThrow(() -> new InputException(file.name
                        + " lacks its .dbf file, which has the attributes. Put that beside it, under the same name."));
        DbfReader attributes = new DbfReader(
                table,
                Optional.ofNullable(options.encoding).or(() -> DbfReader.charsetNamed(textBeside(file, "cpg"))),
                warnings);
        MapLayer layer = new MapLayer(file.name, title, attributes.sheet);
        layer.crs = Crs.of(textBeside(file, "prj"));
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(file.open(options.progress)))) {
            in.readFully(new byte[HEADER]);
            for (long left = file.size - HEADER; left > 0; ) {
                in.readInt();
                long size = 2L * in.readInt();
                left -= size + 2 * Integer.BYTES;
                if (size < 0 || left < 0 || size > Integer.MAX_VALUE) {
                    throw new EOFException();
                }
                Geometry shape =
                        shape(ByteBuffer.wrap(in.readNBytes((int) size)).order(ByteOrder.LITTLE_ENDIAN));
                layer.addShape(attributes.deleted.get(layer.shapes.size()) ? null : shape);
            }
        } catch (InputException e) {
            throw layer.error(e.getMessage());
        } catch (EOFException | java.nio.BufferUnderflowException | IllegalArgumentException e) {
            throw layer.error("The file is damaged, or cut short. Get it again.");
        }
        InputException.require(
                layer.shapes.size() == attributes.sheet.size(),
                file.name + " has " + Names.count(layer.shapes.size(), "shape") + ", but its .dbf has "
                        + Names.count(attributes.sheet.size(), "row")
                        + ". They do not belong together; get both again.");
        return layer;
    }

    /** Empty if there is no such file. */
    static String textBeside(Bytes file, String extension) {
        try {
            Optional<Bytes> found = file.sibling(extension);
            if (found.isEmpty()) {
                return "";
            }
            try (InputStream in = found.get().open(Progress.NONE)) {
                return Markup.withoutControls(
                                new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8).replace("\uFEFF", ""))
                        .trim();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable Geometry shape(ByteBuffer record) throws EOFException {
        int type = record.getInt();
        InputException.require(
                type != MULTIPATCH, "It is a multipatch, which is not read. Save the layer as polygons or lines.");
        int kind = type % WITH_HEIGHTS;
        if (type == 0) {
            return null;
        } else if (kind == POINT) {
            return Geometries.FACTORY.createPoint(new Coordinate(record.getDouble(), record.getDouble()));
        }
        record.position(record.position() + BOX);
        int parts = kind == MULTIPOINT ? 0 : record.getInt();
        int count = record.getInt();
        if (!Set.of(LINE, POLYGON, MULTIPOINT).contains(kind)
                || parts < 0
                || count < 0
                || 4L * parts + 16L * count > record.remaining()) {
            throw new EOFException();
        }
        int[] starts = IntStream.rangeClosed(0, parts)
                .map(part -> part < parts ? record.getInt() : count)
                .toArray();
        Coordinate[] places = Stream.generate(() -> new Coordinate(record.getDouble(), record.getDouble()))
                .limit(count)
                .toArray(Coordinate[]::new);
        if (type / WITH_HEIGHTS == 1) {
            record.position(record.position() + BOX / 2);
            Arrays.stream(places).forEach(place -> place.setZ(record.getDouble()));
        }
        if (Arrays.stream(starts).anyMatch(start -> start < 0 || start > count)) {
            throw new EOFException();
        }
        List<Coordinate[]> lines = IntStream.range(0, parts)
                .mapToObj(part -> Arrays.copyOfRange(places, starts[part], starts[part + 1]))
                .collect(Collectors.toList());
        return kind == MULTIPOINT
                ? Geometries.FACTORY.createMultiPointFromCoords(places)
                : kind == POLYGON
                        ? Features.polygons(lines)
                        : Geometries.FACTORY.buildGeometry(
                                lines.stream().map(Features::line).collect(Collectors.toList()));
    }
}
