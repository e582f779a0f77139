package org.gephi.plugins.interdiction.cli.questions;

import java.math.BigDecimal;

/** What a plan does, in exact arithmetic; the more harm, the higher. A flow or a chance is negated. */
final class Result implements Comparable<Result> {
    /** Beyond every sum of drawn numbers. */
    static final BigDecimal INFINITE = new BigDecimal("1e400");

    final BigDecimal stranded;
    final BigDecimal harm;

    Result(BigDecimal stranded, BigDecimal harm) {
        this.stranded = stranded;
        this.harm = harm.min(INFINITE).max(INFINITE.negate());
    }

    /** With the harm moved by a share of itself. */
    Result movedBy(double share) {
        return isFinite() ? new Result(stranded, harm.add(harm.abs().multiply(BigDecimal.valueOf(share)))) : this;
    }

    boolean isFinite() {
        return harm.abs().compareTo(INFINITE) < 0;
    }

    boolean reaches(Result other) {
        return compareTo(other) >= 0;
    }

    @Override
    public int compareTo(Result other) {
        int first = stranded.compareTo(other.stranded);
        return first != 0 ? first : harm.compareTo(other.harm);
    }

    @Override
    public String toString() {
        return stranded + " stranded, harm " + harm.doubleValue();
    }
}
