package org.gephi.plugins.interdiction.files.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Markup;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.geo.Sql;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.source.Bytes;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;

/** Reads the feature tables of a GeoPackage (OGC 12-128). */
final class GeoPackageReader {
    private static final int[] ENVELOPE_DOUBLES = {0, 4, 6, 6, 8};
    private static final int EMPTY = 0x10;

    private GeoPackageReader() {}

    /** Works on an open database. */
    @FunctionalInterface
    private interface Query<T> {
        T run(Connection database) throws SQLException;
    }

    /** Unless a GIS has edits pending beside it, it is opened so that nothing is written to its folder. */
    private static <T> T query(Bytes file, Query<T> query) throws IOException {
        return file.asFile(path -> {
            SQLiteConfig config = new SQLiteConfig();
            config.setReadOnly(true);
            try (Connection database = config.createConnection(
                    "jdbc:sqlite:" + path.toUri() + (Files.exists(Path.of(path + "-wal")) ? "" : "?immutable=1"))) {
                return query.run(database);
            } catch (SQLException e) {
                throw new InputException(file.name + " is no GeoPackage, or is damaged: " + e.getMessage()
                        + ". Save it again from your GIS.");
            }
        });
    }

    private static List<List<String>> rows(Connection database, String sql, String... values) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setString(i + 1, values[i]);
            }
            List<List<String>> rows = new ArrayList<>();
            try (ResultSet found = statement.executeQuery()) {
                while (found.next()) {
                    Limits.checkColumns(rows.size());
                    List<String> row = new ArrayList<>();
                    for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
                        row.add(Objects.toString(found.getString(i), ""));
                    }
                    rows.add(row);
                }
            }
            return rows;
        }
    }

    static List<LayerSource> layers(Bytes file, ReadOptions options) throws IOException {
        return query(file, database -> {
            List<List<String>> contents = rows(database, "SELECT data_type FROM gpkg_contents");
            InputException.require(
                    contents.contains(List.of("features")),
                    file.name
                            + (contents.stream().anyMatch(type -> type.get(0).matches("tiles|2d-gridded-coverage"))
                                    ? MapFiles.RASTER
                                    : " has no layer with shapes. Choose another file."));
            return rows(
                            database,
                            "SELECT table_name, column_name, geometry_type_name, srs_id FROM gpkg_geometry_columns")
                    .stream()
                    .map(row -> new LayerSource(
                            row.get(0),
                            row.get(2),
                            () -> query(file, open -> read(open, file.name, row, options.progress))))
                    .collect(Collectors.toList());
        });
    }

    private static Crs crsOf(Connection database, String id) throws SQLException {
        return rows(
                        database,
                        "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys"
                                + " WHERE srs_id = ? AND srs_id NOT IN (0, -1)",
                        id)
                .stream()
                .findFirst()
                .map(row -> {
                    Crs byText = row.get(2).matches("(?is)undefined|.*Undefined (Cartesian )?SRS.*")
                            ? Crs.UNKNOWN
                            : Crs.of(Markup.withoutControls(row.get(2)));
                    Crs byCode = row.get(0).equalsIgnoreCase("EPSG") && !byText.epsgCode.equals(row.get(1))
                            ? Crs.of("EPSG:" + row.get(1))
                            : Crs.UNKNOWN;
                    return byCode.isPlaced() ? byCode : byText;
                })
                .orElse(Crs.UNKNOWN);
    }

    private static MapLayer read(Connection database, String file, List<String> about, Progress progress)
            throws SQLException {
        String table = about.get(0);
        MapLayer layer = new MapLayer(file + " (layer " + table + ")", table, new Sheet());
        layer.crs = crsOf(database, about.get(3));
        List<List<String>> columns = rows(
                database,
                "SELECT name, type FROM pragma_table_info(?) WHERE name <> ? COLLATE NOCASE",
                table,
                about.get(1));
        columns.forEach(column -> layer.cells.addField(column.get(0), typeOf(column.get(1)), ""));
        String from = " FROM " + Sql.quoted(table);
        int count = Integer.parseInt(
                rows(database, "SELECT count(*) FROM (SELECT 1" + from + " LIMIT " + (Limits.MAX_EDGES + 1) + ")")
                        .get(0)
                        .get(0));
        Limits.checkCount(count);
        WKBReader shapes = new WKBReader(Geometries.FACTORY);
        try (Statement statement = database.createStatement();
                ResultSet found = statement.executeQuery(columns.stream()
                        .map(column -> ", " + Sql.quoted(column.get(0)))
                        .collect(Collectors.joining("", "SELECT " + Sql.quoted(about.get(1)), from)))) {
            while (found.next()) {
                int row = layer.cells.addRow("");
                progress.count(row, count);
                for (int column = 0; column < columns.size(); column++) {
                    layer.cells.fields.get(column).set(row, text(found.getObject(column + 2)));
                }
                layer.addShape(shape(found.getBytes(1), shapes));
            }
        } catch (InputException e) {
            throw layer.error(e.getMessage());
        }
        return layer;
    }

    private static Class<?> typeOf(String declared) {
        String type = declared.toUpperCase(Locale.ROOT);
        return type.equals("BOOLEAN")
                ? Boolean.class
                : type.contains("INT") ? Long.class : type.matches("REAL|FLOAT|DOUBLE") ? Double.class : String.class;
    }

    private static String text(@Nullable Object cell) {
        return cell == null
                ? ""
                : cell instanceof byte[]
                        ? java.util.Base64.getEncoder().encodeToString((byte[]) cell)
                        : cell instanceof String ? Markup.withoutControls((String) cell) : cell.toString();
    }

    /** A header, and then well-known binary. */
    private static @Nullable Geometry shape(byte @Nullable [] blob, WKBReader reader) {
        try {
            if (blob == null || blob.length == 0 || (blob[3] & EMPTY) != 0) {
                return null;
            }
            return reader.read(Arrays.copyOfRange(
                    blob, 8 + Double.BYTES * ENVELOPE_DOUBLES[blob[3] >> 1 & 7], blob.length));
        } catch (ParseException | RuntimeException | StackOverflowError e) {
            throw new InputException(
                    String.valueOf(e.getMessage()).matches("Unknown WKB type (8|9|1[0-2])")
                            ? Geometries.CURVES
                            : "Its shape is damaged. Save the layer again from your GIS.");
        }
    }
}
