package org.gephi.plugins.interdiction.graph.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** How sites are named. One with a twin is two edges, or the two ways of one. */
final class SiteNames {
    private static final int LISTED = 8;

    private SiteNames() {}

    static String of(Snapshot snapshot, int site) {
        Element element = snapshot.site(site);
        boolean paired = snapshot.scenario().hasTwin(site);
        return paired
                ? snapshot.labels().of((Edge) element, true)
                : snapshot.labels().of(element);
    }

    static String ids(Snapshot snapshot, int site) {
        return !snapshot.scenario().hasTwin(site)
                ? String.valueOf(snapshot.site(site).getId())
                : elements(snapshot, site).stream()
                        .map(element -> String.valueOf(element.getId()))
                        .collect(Collectors.joining(", "));
    }

    static String list(Snapshot snapshot, int[] sites) {
        return sites.length == 0
                ? "none"
                : Arrays.stream(sites)
                                .limit(LISTED)
                                .mapToObj(site -> of(snapshot, site))
                                .collect(Collectors.joining("; "))
                        + (sites.length > LISTED ? "; and " + (sites.length - LISTED) + " more" : "");
    }

    static List<Element> elements(Snapshot snapshot, int site) {
        return !snapshot.scenario().hasTwin(site)
                ? List.of(snapshot.site(site))
                : snapshot.scenario()
                        .withTwins(site)
                        .mapToObj(snapshot::site)
                        .distinct()
                        .collect(Collectors.toList());
    }
}
