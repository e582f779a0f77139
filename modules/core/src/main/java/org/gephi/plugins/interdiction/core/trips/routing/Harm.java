package org.gephi.plugins.interdiction.core.trips.routing;

/** What the length of its route does to a trip. It rises with the length, and never faster than before. */
public abstract class Harm {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final double grain;

    private Harm(double grain) {
        this.grain = grain;
    }

    /** For each unit of weight. A stranded trip's is at an infinite length. */
    public abstract double of(double length);

    /** One sensor on a route adds at most {@code slope(length) * reach(delay)}, and several at most the sum of that. */
    public double slope(double length) {
        return 1;
    }

    public double reach(double delay) {
        return delay;
    }

    /** A route of this length is as bad as none. */
    public abstract double closedAt();

    /** What a share of a sensor delays by. It only steers the choice of routes. */
    public double partial(double delay, double share) {
        return share * Math.min(delay, closedAt());
    }

    /** A stranded weight as a whole number, so that equal sums of weights stay equal. */
    public final double grains(double weight) {
        return Math.max(1, Math.rint(weight / grain));
    }

    /** What each stranded grain adds to the value. */
    public double penalty() {
        return 0;
    }

    /** All that a stranded trip adds to the value. */
    public final double ofStranded(double weight) {
        return weight * of(INF) + grains(weight) * penalty();
    }

    /** Whether it is the length itself, as long as that is finite. */
    public boolean isLinear() {
        return false;
    }

    /** Whether it is minus a chance, where the others are costs. */
    public boolean isChance() {
        return false;
    }

    /** The length. Stranding counts apart: one grain of it is charged more than all routes can ever cost. */
    public static Harm strandingFirst(double grain, double penalty) {
        return new Harm(grain) {
            @Override
            public double of(double length) {
                return length == INF ? 0 : length;
            }

            @Override
            public double closedAt() {
                return penalty / grain;
            }

            @Override
            public double penalty() {
                return penalty;
            }

            @Override
            public boolean isLinear() {
                return true;
            }
        };
    }

    /** The length, but no more than what a stranded trip costs. */
    public static Harm cappedAt(double grain, double stranded) {
        return new Harm(grain) {
            @Override
            public double of(double length) {
                return length < stranded ? length : stranded;
            }

            @Override
            public double closedAt() {
                return stranded;
            }
        };
    }

    /** Minus the chance of passing unseen, of which the length is minus the logarithm. */
    public static Harm ofChances(double grain) {
        return new Harm(grain) {
            @Override
            public double of(double length) {
                return -Math.exp(-length);
            }

            @Override
            public double slope(double length) {
                return Math.exp(-length);
            }

            @Override
            public double reach(double delay) {
                return -Math.expm1(-delay);
            }

            @Override
            public double closedAt() {
                return INF;
            }

            @Override
            public double partial(double delay, double share) {
                return -Math.log1p(-share * reach(delay));
            }

            @Override
            public boolean isChance() {
                return true;
            }
        };
    }
}
