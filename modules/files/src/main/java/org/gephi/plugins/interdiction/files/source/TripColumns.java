package org.gephi.plugins.interdiction.files.source;

/** Where a trip file has its trips. Each is blank for the usual. Saved projects hold these names. */
public final class TripColumns {
    public String sheet = "";
    public String origin = "";
    public String destination = "";
    public String weight = "";
}
