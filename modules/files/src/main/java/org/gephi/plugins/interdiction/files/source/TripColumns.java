package org.gephi.plugins.interdiction.files.source;

/** Where a trip file has its trips. Each is blank for the usual. */
public final class TripColumns {
    public final String sheet;
    public final String origin;
    public final String destination;
    public final String weight;

    public TripColumns(String sheet, String origin, String destination, String weight) {
        this.sheet = sheet;
        this.origin = origin;
        this.destination = destination;
        this.weight = weight;
    }
}
