package org.gephi.plugins.interdiction.files.geo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/** Translates the well-known text of a coordinate system into PROJ's parameters, since Proj4J does not read it. */
final class ProjText {
    private static final String PROJECTED = "PROJCS|PROJCRS|PROJECTEDCRS";
    private static final String GEOGRAPHIC = "GEOGCS|GEOGCRS|GEODCRS|BASEGEOGCRS|BASEGEODCRS";
    private static final String UNIT = "UNIT|ANGLEUNIT|LENGTHUNIT|SCALEUNIT";

    /** A pattern of names, and what PROJ calls that. */
    private static final String[][] METHODS = {
        {"transversemercatorsouthorient.*", "tmerc +axis=wsu"},
        {"transversemercator|gausskruger", "tmerc"},
        {"lambertcon(formalconic|icconformal)([12]sp)?", "lcc"},
        {"mercatorauxiliarysphere|popularvisuali[sz]ationpseudomercator", "webmerc"},
        {"mercator([12]sp|variant[ab])?", "merc"},
        {"albers.*", "aea"},
        {"lambertazimuthalequalarea", "laea"},
        {"(oblique|double)stereographic", "sterea"},
        {"polarstereographic(variant[ab])?|stereographic(north|south)pole", "stere"},
        {"hotineobliquemercator(azimuthcenter|variantb)|swissobliquecylindrical", "somerc"},
        {"cassini(soldner)?", "cass"},
        {"(american)?polyconic", "poly"},
        {"equidistantcylindrical|equirectangular|platecarree", "eqc"},
        {"newzealandmapgrid", "nzmg"},
        {"sinusoidal", "sinu"},
        {"mollweide", "moll"}
    };

    private static final String[][] PARAMETERS = {
        {"falseeasting|easting(atfalseorigin|atprojectioncentre)", "x_0"},
        {"falsenorthing|northing(atfalseorigin|atprojectioncentre)", "y_0"},
        {"centralmeridian|longitudeof.*", "lon_0"},
        {"standardparallel1|latitudeof(1st)?standardparallel", "lat_1"},
        {"standardparallel2|latitudeof2ndstandardparallel", "lat_2"},
        {"latitudeof(natural|false|projection)?(origin|center|centre)", "lat_0"},
        {"scalefactor.*", "k_0"},
        {"azimuth.*", "alpha"}
    };
    /** Esri's names of datums that are not EPSG's with the year in full. */
    private static final Map<String, String> DATUMS = Map.of(
            "northamerican1983",
            "nad83",
            "northamerican1927",
            "nad27",
            "european1950",
            "ed50",
            "deutscheshauptdreiecksnetz",
            "dhdn",
            "newzealand1949",
            "nzgd49",
            "australian1966",
            "agd66",
            "australian1984",
            "agd84",
            "southamerican1969",
            "sad69");

    /** Empty if the text is not understood. */
    final String parameters;
    /** Whether it is known how its datum lies to WGS 84. */
    final boolean hasDatum;
    /** Empty if the text names none. */
    final String epsgCode;

    ProjText(String text) {
        WktNode root = WktNode.parse(text);
        Optional<WktNode> base = root.all(GEOGRAPHIC).findFirst();
        Optional<WktNode> projected = root.all(PROJECTED).findFirst();
        epsgCode = projected
                .or(() -> base)
                .flatMap(own -> own.child("AUTHORITY|ID"))
                .filter(id -> id.text(0).equalsIgnoreCase("EPSG"))
                .map(id -> id.text(1))
                .orElse("");
        Optional<String> datum = base.flatMap(ProjText::datumOf);
        hasDatum = datum.isPresent();
        parameters = base.flatMap(own -> datum.or(() -> ellipsoidOf(own))
                        .flatMap(earth -> projected.isEmpty()
                                ? Optional.of("+proj=longlat " + earth)
                                        .filter(any -> Tolerances.agree(degreesPerUnit(own), 1))
                                : projection(projected.get(), degreesPerUnit(own), earth)))
                .orElse("");
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("^(gcs|d)_", "").replaceAll("[^a-z0-9+]", "");
    }

    private static Optional<String> lookUp(String[][] table, String name) {
        return Arrays.stream(table)
                .filter(row -> plain(name).matches(row[0]))
                .map(row -> row[1])
                .findFirst();
    }

    private static double degreesPerUnit(WktNode base) {
        return base.child(UNIT).map(unit -> Math.toDegrees(unit.number(1))).orElse(1.0);
    }

    private static Optional<String> ellipsoidOf(WktNode base) {
        double meridian = base.child("PRIMEM").map(own -> own.number(1)).orElse(0.0);
        return base.all("SPHEROID|ELLIPSOID")
                .findFirst()
                .filter(own -> own.number(1) > 0 && own.number(2) >= 0 && meridian == 0)
                .map(own -> "+a=" + own.text(1) + " +b="
                        + own.number(1) * (own.number(2) == 0 ? 1 : 1 - 1 / own.number(2)));
    }

    /** From the text's own shift, or by its name. Those on today's ellipsoids agree with WGS 84 to a metre or two. */
    private static Optional<String> datumOf(WktNode base) {
        String name = DATUMS.getOrDefault(plain(base.text(0)), plain(base.text(0)));
        boolean isModern =
                base.all("SPHEROID|ELLIPSOID").anyMatch(own -> own.number(1) == Surface.EQUATOR && own.number(2) > 0);
        return base.all("TOWGS84")
                .findFirst()
                .flatMap(shift -> ellipsoidOf(base).map(own -> own + " +towgs84=" + String.join(",", shift.values())))
                .or(() -> name.matches("wgs(19)?84") ? Optional.of("+datum=WGS84") : registered(name))
                .or(() -> ellipsoidOf(base).filter(any -> isModern));
    }

    /** Proj4J's copy of EPSG has each system's name in a comment above it. */
    private static Optional<String> registered(String name) {
        try (BufferedReader lines = Projection.resource("nad/epsg")) {
            String above = "";
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.contains("+proj=longlat")
                        && line.matches(".*\\+(datum|towgs84)=.*")
                        && plain(above).replaceAll("19(\\d\\d)", "$1").equals(name.replaceAll("19(\\d\\d)", "$1"))) {
                    return Optional.of(line.replaceAll(".*longlat |\\+no_defs.*", ""));
                }
                above = line;
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> projection(WktNode system, double degrees, String earth) {
        double metres = system.child(UNIT)
                .or(() -> system.child("AXIS").flatMap(axis -> axis.child(UNIT)))
                .map(unit -> unit.number(1))
                .orElse(1.0);
        Map<String, Double> values = new TreeMap<>();
        system.all("PARAMETER")
                .forEach(own -> lookUp(PARAMETERS, own.text(0)).ifPresent(key -> {
                    Optional<Double> unit = own.child(UNIT).map(given -> given.number(1));
                    values.put(
                            key,
                            own.number(1)
                                    * (key.equals("k_0")
                                            ? 1
                                            : key.matches("[xy]_0")
                                                    ? unit.orElse(metres)
                                                    : unit.map(Math::toDegrees).orElse(degrees)));
                }));
        return system.all("PROJECTION|METHOD")
                .findFirst()
                .flatMap(method -> lookUp(METHODS, method.text(0)))
                .map(method ->
                        system.all("EXTENSION").anyMatch(extra -> extra.text(1).contains("@null")) ? "webmerc" : method)
                .filter(method -> adjust(method, values))
                .map(method -> (method.equals("webmerc")
                                ? "+proj=merc +a=6378137 +b=6378137 +nadgrids=@null"
                                : "+proj=" + method + " " + earth)
                        + " +to_meter=" + metres
                        + values.entrySet().stream()
                                .map(value -> " +" + value.getKey() + "="
                                        + String.format(Locale.ROOT, "%.12f", value.getValue()))
                                .collect(Collectors.joining()));
    }

    /** For the methods that mean something else by a parameter. False for a variant that is not supported. */
    private static boolean adjust(String method, Map<String, Double> values) {
        Double azimuth = values.remove("alpha");
        if (method.equals("lcc")) {
            values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
        } else if (method.matches("merc|eqc")) {
            Optional.ofNullable(values.remove("lat_1")).ifPresent(parallel -> values.put("lat_ts", parallel));
        } else if (method.equals("stere")) {
            double parallel = Objects.requireNonNullElse(values.remove("lat_1"), values.getOrDefault("lat_0", 0.0));
            values.put("lat_ts", parallel);
            values.put("lat_0", Math.copySign(90, parallel));
        }
        return !method.equals("somerc") || azimuth == null || Tolerances.agree(azimuth, 90);
    }
}
