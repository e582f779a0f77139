package org.gephi.plugins.interdiction.files.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.geo.Sql;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.sqlite.SQLiteConfig;

/** Writes a GeoPackage of version 1.2 (OGC 12-128), in the graph's own coordinate system. */
final class GeoPackageWriter {
    private static final String WGS84 =
            "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],"
                    + "UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]";
    private static final List<String> SCHEMA = List.of(
            "PRAGMA application_id = 1196444487",
            "PRAGMA user_version = 10200",
            "CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,"
                    + " organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT"
                    + " NULL, description TEXT)",
            "CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,"
                    + " identifier TEXT UNIQUE, description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT"
                    + " (strftime('%Y-%m-%dT%H:%M:%fZ','now')), min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y"
                    + " DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))",
            "CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES"
                    + " gpkg_contents(table_name), column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL, srs_id"
                    + " INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT"
                    + " NULL, PRIMARY KEY (table_name, column_name))");
    private static final Map<Class<?>, String> TYPES =
            Map.of(Boolean.class, "BOOLEAN", Long.class, "INTEGER", Double.class, "REAL", String.class, "TEXT");
    /** The number of a system that has none of EPSG's. */
    private static final int OWN_SYSTEM = 100_000;
    /** In the order of their numbers in well-known binary. */
    private static final List<String> SHAPES =
            List.of("GEOMETRY", "POINT", "LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING");

    private static final int WITH_HEIGHTS = 1000;
    private static final String KEY = "INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL";

    private final Connection database;
    private final int system;

    private GeoPackageWriter(Connection database, Crs crs) throws SQLException {
        this.database = database;
        for (String statement : SCHEMA) {
            run(statement);
        }
        String addSystem = "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)";
        run(addSystem, "Undefined Cartesian SRS", -1, "NONE", -1, "undefined");
        run(addSystem, "Undefined geographic SRS", 0, "NONE", 0, "undefined");
        run(addSystem, "WGS 84", 4326, "EPSG", 4326, WGS84);
        Optional<String> text = crs.wellKnownText();
        boolean hasCode = crs.epsgCode.matches("\\d{1,6}");
        system = hasCode ? Integer.parseInt(crs.epsgCode) : text.isPresent() ? OWN_SYSTEM : -1;
        run(addSystem, crs.name(), system, hasCode ? "EPSG" : "NONE", system, text.orElse("undefined"));
    }

    static void write(List<MapTable> tables, List<double[]> disks, Crs crs, Path file, Progress progress)
            throws IOException {
        // A system that can be given neither by code nor by text is left for longitude and latitude.
        Crs written =
                crs.isPlaced() && crs.epsgCode.isEmpty() && crs.wellKnownText().isEmpty() ? Crs.WGS84 : crs;
        UnaryOperator<Coordinate> move = crs.to(written);
        SQLiteConfig config = new SQLiteConfig();
        // The file takes its place only once it is whole.
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        try (Connection database = config.createConnection("jdbc:sqlite:" + file.toUri())) {
            database.setAutoCommit(false);
            GeoPackageWriter writer = new GeoPackageWriter(database, written);
            for (MapTable table : tables) {
                writer.addLayer(
                        table.title,
                        table.attributes,
                        table::free,
                        IntStream.range(0, table.elements.length)
                                .mapToObj(row -> table.shapes.apply(row).map(shape -> Geometries.moved(shape, move)))
                                .collect(Collectors.toList()),
                        progress);
            }
            if (!disks.isEmpty()) {
                writer.addLayer(
                        "disks",
                        List.of(new MapTable.Attribute("number", Long.class, row -> row + 1)),
                        name -> name,
                        disks.stream()
                                .map(ring -> Optional.of(Geometries.moved(
                                        Geometries.FACTORY.createPolygon(Geometries.places(ring)), move)))
                                .collect(Collectors.toList()),
                        progress);
            }
            database.commit();
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void run(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.execute();
        }
    }

    private void addLayer(
            String title,
            List<MapTable.Attribute> attributes,
            UnaryOperator<String> free,
            List<Optional<Geometry>> shapes,
            Progress progress)
            throws SQLException {
        Envelope box = new Envelope();
        shapes.stream().flatMap(Optional::stream).forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
        boolean hasParts = shapes.stream().flatMap(Optional::stream).anyMatch(shape -> shape.getNumGeometries() > 1);
        boolean hasHeights = shapes.stream()
                .flatMap(Optional::stream)
                .allMatch(shape -> Double.isFinite(shape.getCoordinate().getZ()));
        int type = hasParts
                ? SHAPES.indexOf("MULTILINESTRING")
                : shapes.stream()
                        .flatMap(Optional::stream)
                        .findAny()
                        .map(shape -> shape.getDimension() + 1)
                        .orElse(0);
        run(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, max_y,"
                        + " srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, ?)",
                title,
                title,
                box.getMinX(),
                box.getMinY(),
                box.getMaxX(),
                box.getMaxY(),
                system);
        run(
                "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, 0)",
                title,
                free.apply("geom"),
                SHAPES.get(type),
                system,
                hasHeights ? 1 : 0);
        // The feature ids that the file came with stay that, unless lines have been split.
        boolean hasIds = attributes.stream()
                .anyMatch(own -> own.title.equals("fid")
                        && own.type == Long.class
                        && IntStream.range(0, shapes.size())
                                        .mapToObj(own.cells)
                                        .filter(Objects::nonNull)
                                        .distinct()
                                        .count()
                                == shapes.size());
        run("CREATE TABLE " + title + " (" + (hasIds ? "" : free.apply("fid") + " " + KEY + ", ") + free.apply("geom")
                + " " + SHAPES.get(type)
                + attributes.stream()
                        .map(own -> ", " + Sql.quoted(own.title) + " "
                                + (hasIds && own.title.equals("fid") ? KEY : TYPES.get(own.type)))
                        .collect(Collectors.joining())
                + ")");
        try (PreparedStatement insert = database.prepareStatement("INSERT INTO " + title + " VALUES ("
                + (hasIds ? "?" : "NULL, ?") + ", ?".repeat(attributes.size()) + ")")) {
            for (int row = 0; row < shapes.size(); row++) {
                progress.count(row, shapes.size());
                insert.setBytes(
                        1,
                        shapes.get(row)
                                .map(shape -> blob(shape, type, hasHeights))
                                .orElse(null));
                for (int i = 0; i < attributes.size(); i++) {
                    insert.setObject(i + 2, attributes.get(i).cells.apply(row));
                }
                insert.addBatch();
                if (row % 1024 == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
        }
    }

    /** A header with no envelope, and ISO's well-known binary, whose heights JTS does not write. */
    private byte[] blob(Geometry shape, int type, boolean hasHeights) {
        List<Geometry> parts = Geometries.partsOf(shape).collect(Collectors.toList());
        int heights = hasHeights ? WITH_HEIGHTS : 0;
        ByteBuffer out = ByteBuffer.allocate(32 + 16 * parts.size() + 24 * shape.getNumPoints())
                .put(new byte[] {'G', 'P', 0, 0})
                .putInt(system);
        if (type == SHAPES.indexOf("MULTILINESTRING")) {
            out.put((byte) 0).putInt(type + heights).putInt(parts.size());
        }
        for (Geometry part : parts) {
            out.put((byte) 0).putInt(part.getDimension() + 1 + heights);
            if (part instanceof Polygon) {
                out.putInt(1);
            }
            if (part.getDimension() > 0) {
                out.putInt(part.getNumPoints());
            }
            for (Coordinate place : part.getCoordinates()) {
                out.putDouble(place.x).putDouble(place.y);
                if (hasHeights) {
                    out.putDouble(place.getZ());
                }
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}
