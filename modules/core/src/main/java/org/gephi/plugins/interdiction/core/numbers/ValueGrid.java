package org.gephi.plugins.interdiction.core.numbers;

/**
 * The values that a sum can take, in scaled units: integers up to a limit, and any real number beyond it. Every
 * comparison that needs a {@linkplain Tolerances tolerance} is made here.
 */
public final class ValueGrid {
    private final double exactBelow;
    private final double resolution;
    private final double noise;

    ValueGrid(double exactBelow, double resolution, double noise) {
        this.exactBelow = exactBelow;
        this.resolution = resolution;
        this.noise = noise;
    }

    boolean isCoarse() {
        return resolution > Tolerances.VALUE_RESOLUTION;
    }

    public boolean isExactAt(double x) {
        return Math.abs(x) < exactBelow;
    }

    /** The least value that counts as more than x. */
    public double above(double x) {
        if (isExactAt(x)) {
            return Math.min(Math.floor(x) + 1, exactBelow);
        }
        return Double.isInfinite(x) ? x : x + Math.max(Math.abs(x) * resolution, Double.MIN_NORMAL);
    }

    /** No value that is less than x is more than this. */
    public double below(double x) {
        return isExactAt(x) ? Math.max(Math.ceil(x) - 1, -exactBelow) : x;
    }

    /** What a sum must reach to count as at least x. Apply it once: each use gives some more away. */
    public double atLeast(double x) {
        if (isExactAt(x)) {
            return Math.min(Math.ceil(x) + 0.0, exactBelow);
        }
        return Double.isInfinite(x) ? x : x - Math.abs(x) * noise;
    }

    /** Whether a sum reaches a threshold that another way of adding the same terms has reached. */
    public boolean confirms(double sum, double threshold) {
        return sum >= atLeast(threshold);
    }

    /** Whether a sum is more than a proved bound allows. */
    public boolean beats(double sum, double bound) {
        return isExactAt(sum) ? sum > bound : atLeast(sum) > above(bound);
    }
}
