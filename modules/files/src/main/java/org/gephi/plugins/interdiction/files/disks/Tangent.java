package org.gephi.plugins.interdiction.files.disks;

import org.gephi.plugins.interdiction.files.geo.Surface;
import org.locationtech.jts.geom.Coordinate;

/**
 * The plane that touches the ground at one place, in which nearby distances are measured. Places in space have three
 * numbers.
 */
final class Tangent {
    private final Surface surface;
    private final Coordinate centre;
    private final double[] origin;
    private final double[] east;
    private final double[] north;

    Tangent(Surface surface, Coordinate centre) {
        this.surface = surface;
        this.centre = centre;
        origin = surface.inSpace(centre);
        double longitude = Math.toRadians(centre.x);
        double latitude = Math.toRadians(centre.y);
        east = surface == Surface.PLANE
                ? new double[] {1, 0, 0}
                : new double[] {-Math.sin(longitude), Math.cos(longitude), 0};
        north = surface == Surface.PLANE
                ? new double[] {0, 1, 0}
                : new double[] {
                    -Math.sin(latitude) * Math.cos(longitude),
                    -Math.sin(latitude) * Math.sin(longitude),
                    Math.cos(latitude)
                };
    }

    private double along(double[] axis, double[] place) {
        return axis[0] * (place[0] - origin[0]) + axis[1] * (place[1] - origin[1]) + axis[2] * (place[2] - origin[2]);
    }

    double x(double[] place) {
        return along(east, place);
    }

    double y(double[] place) {
        return along(north, place);
    }

    /** The place on the ground, by Newton's method. */
    Coordinate onGround(double x, double y) {
        Coordinate place = centre.copy();
        for (int step = 0; step < (surface == Surface.PLANE ? 1 : 12); step++) {
            double[] there = surface.inSpace(place);
            place.x += (x - x(there)) / surface.east(place.y);
            place.y += (y - y(there)) / surface.north(place.y);
        }
        return place;
    }
}
