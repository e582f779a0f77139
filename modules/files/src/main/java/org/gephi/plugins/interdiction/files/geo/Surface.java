package org.gephi.plugins.interdiction.files.geo;

import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.geodesic.Geodesic;

/** How far apart two places are. */
public enum Surface {
    /** In the coordinates' own units. */
    PLANE {
        @Override
        public double east(double y) {
            return 1;
        }

        @Override
        public double north(double y) {
            return 1;
        }

        @Override
        public double distance(double x0, double y0, double x1, double y1) {
            return Math.hypot(x1 - x0, y1 - y0);
        }

        @Override
        public String words(double distance) {
            return rounded(distance);
        }

        @Override
        public double[] inSpace(Coordinate place) {
            return new double[] {place.x, place.y, 0};
        }
    },
    /** In metres on the ellipsoid of WGS 84, for longitudes and latitudes. */
    EARTH {
        @Override
        public double east(double y) {
            return Math.toRadians(EQUATOR) * Math.max(AT_THE_POLE, Math.cos(Math.toRadians(y))) / flattening(y);
        }

        @Override
        public double north(double y) {
            return Math.toRadians(EQUATOR)
                    * (1 - ECCENTRICITY_SQUARED)
                    / (flattening(y) * flattening(y) * flattening(y));
        }

        @Override
        public double distance(double x0, double y0, double x1, double y1) {
            if (Math.abs(x1 - x0) + Math.abs(y1 - y0) > FLAT_DEGREES) {
                return Geodesic.WGS84.Inverse(y0, x0, y1, x1).s12;
            }
            double across = (x1 - x0) * east((y0 + y1) / 2);
            double up = (y1 - y0) * north((y0 + y1) / 2);
            return Math.sqrt(across * across + up * up);
        }

        @Override
        public String words(double distance) {
            return distance < 10_000 ? rounded(distance) + " m" : rounded(distance / 1000) + " km";
        }

        @Override
        public double[] inSpace(Coordinate place) {
            double across = EQUATOR / flattening(place.y) * Math.cos(Math.toRadians(place.y));
            return new double[] {
                across * Math.cos(Math.toRadians(place.x)),
                across * Math.sin(Math.toRadians(place.x)),
                EQUATOR / flattening(place.y) * (1 - ECCENTRICITY_SQUARED) * Math.sin(Math.toRadians(place.y))
            };
        }
    };

    static final double EQUATOR = 6_378_137;
    static final double ECCENTRICITY_SQUARED = 0.00669437999014;
    /** Within so many degrees, taking the ground as flat is off by less than a part in ten million. */
    private static final double FLAT_DEGREES = 0.05;

    private static final double AT_THE_POLE = 0.000001;

    /** The length of a unit of x, and of y, at some y. */
    public abstract double east(double y);

    public abstract double north(double y);

    public abstract double distance(double x0, double y0, double x1, double y1);

    /** In three dimensions. */
    public abstract double[] inSpace(Coordinate place);

    /** As in "410 m". */
    public abstract String words(double distance);

    /** Of a line whose x and y alternate. */
    public double length(double[] line) {
        double length = 0;
        for (int i = 2; i < line.length; i += 2) {
            length += distance(line[i - 2], line[i - 1], line[i], line[i + 1]);
        }
        return length;
    }

    /** All that lies within a distance of a box, and a little more. */
    public Envelope around(Envelope box, double distance) {
        Envelope grown = box.copy();
        grown.expandBy(0, 1.02 * distance / north(box.getMinY()));
        grown.expandBy(1.02 * distance / east(Math.min(90, Math.max(-grown.getMinY(), grown.getMaxY()))), 0);
        return grown;
    }

    static double flattening(double latitude) {
        double sine = Math.sin(Math.toRadians(latitude));
        return Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
    }

    private static String rounded(double distance) {
        return Decimals.format(Decimals.tidy(distance, 3));
    }
}
