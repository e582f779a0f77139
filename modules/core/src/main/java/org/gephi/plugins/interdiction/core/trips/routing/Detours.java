package org.gephi.plugins.interdiction.core.trips.routing;

/** One trip's route under some lengths, and by how much it gets longer if each of its arcs alone is interdicted. */
final class Detours {
    final int[] route;

    /** In the route's order; infinite where no route is left. */
    final double[] rises;

    final Lengths lengths;

    /** No longer route has a bearing on any of them. */
    final double longest;

    Detours(int[] route, double[] rises, Lengths lengths, double longest) {
        this.route = route;
        this.rises = rises;
        this.lengths = lengths;
        this.longest = longest;
    }

    /** The same, for other lengths under which it holds. The old ones can then be forgotten. */
    Detours under(Lengths others) {
        return new Detours(route, rises, others, longest);
    }
}
