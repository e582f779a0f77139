package org.gephi.plugins.interdiction.files.geo;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;

/** A coordinate system. Longitude or easting always comes first, as in the files. Immutable. */
public final class Crs {
    /** The graph's attribute that holds the definition, as in OSMnx. */
    public static final String ATTRIBUTE = "crs";

    public static final Crs WGS84 = new Crs("EPSG:4326", "4326", true, Optional.empty(), true);
    /** A plane, of which nothing more is known. */
    public static final Crs UNKNOWN = new Crs("", "", false, Optional.empty(), false);

    private static final Pattern CODE =
            Pattern.compile("(?i)(?:\\+init=|urn:ogc:def:crs:|https?://www.opengis.net/def/crs/)?"
                    + "(?:(EPSG|ESRI)[:/](?:[\\d.]*[:/])?)?(\\d{1,6})");

    /** A code, well-known text or PROJ's parameters; empty if there is none. */
    public final String definition;
    /** Empty if there is none. */
    public final String epsgCode;

    public final boolean isDegrees;
    /** If not, it may lie some hundred metres from where another system has the same place. */
    public final boolean hasDatum;

    private final Optional<Projection> projection;

    private Crs(
            String definition, String epsgCode, boolean isDegrees, Optional<Projection> projection, boolean hasDatum) {
        this.definition = definition;
        this.epsgCode = epsgCode;
        this.isDegrees = isDegrees;
        this.projection = projection;
        this.hasDatum = hasDatum;
    }

    /** One that is not understood keeps its definition, and counts as a plane. */
    public static Crs of(String definition) {
        String text = definition.trim();
        if (text.isEmpty()
                || text.matches(
                        "(?i)((\\+init=)?epsg:|urn:ogc:def:crs:epsg:[\\d.]*:)?(4326|4979)|[\\w:./]*CRS84h?|WGS ?84")) {
            return text.isEmpty() ? UNKNOWN : WGS84;
        }
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            String authority = Objects.requireNonNullElse(code.group(1), "EPSG").toUpperCase(Locale.ROOT);
            return with(
                    authority + ":" + code.group(2),
                    authority.equals("EPSG") ? code.group(2) : "",
                    Projection.of(authority + ":" + code.group(2)),
                    true);
        } else if (text.startsWith("+")) {
            return with(text, "", Projection.of(text), true);
        }
        ProjText parsed = new ProjText(text);
        Optional<Projection> registered = Projection.of("EPSG:" + parsed.epsgCode);
        return parsed.parameters.equals("+proj=longlat +datum=WGS84")
                ? WGS84
                : with(
                        text,
                        parsed.epsgCode,
                        registered.or(() -> Projection.of(parsed.parameters)),
                        parsed.hasDatum || registered.isPresent());
    }

    private static Crs with(String definition, String epsgCode, Optional<Projection> projection, boolean hasDatum) {
        return new Crs(
                definition, epsgCode, projection.filter(Projection::isDegrees).isPresent(), projection, hasDatum);
    }

    /** Whether its places can be found on the Earth. */
    public boolean isPlaced() {
        return isDegrees || projection.isPresent();
    }

    /** As in "EPSG:27700", or the name in its text. */
    public String name() {
        return !epsgCode.isEmpty()
                ? "EPSG:" + epsgCode
                : definition.contains("\"") ? definition.split("\"", -1)[1] : definition;
    }

    /** Empty if it is given in another way, and has no code of EPSG's. */
    public Optional<String> wellKnownText() {
        return definition.contains("[")
                ? Optional.of(definition)
                : epsgCode.isEmpty() ? Optional.empty() : Projection.textOf(epsgCode);
    }

    public Surface surface() {
        return isPlaced() ? Surface.EARTH : Surface.PLANE;
    }

    /** Into longitude and latitude, if it is placed. */
    public UnaryOperator<Coordinate> toSurface() {
        return to(isDegrees ? this : WGS84);
    }

    /** Changes nothing unless both are placed. For one thread. */
    public UnaryOperator<Coordinate> to(Crs other) {
        return definition.equals(other.definition) || !isPlaced() || !other.isPlaced()
                ? UnaryOperator.identity()
                : projection.orElseGet(Projection::wgs84).to(other.projection.orElseGet(Projection::wgs84));
    }
}
