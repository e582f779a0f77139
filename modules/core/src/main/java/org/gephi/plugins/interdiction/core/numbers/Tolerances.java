package org.gephi.plugins.interdiction.core.numbers;

/**
 * All numerical policy.
 *
 * <p><b>The rule.</b> An amount is the decimal that it prints as. Amounts of one kind are counted in their common unit,
 * and sums of up to 15 digits in that unit are exact: no tolerance applies to them. Longer sums, and amounts that were
 * rounded when they were derived (logarithms, reciprocals), lie in a continuum. There a sum reaches whatever it misses
 * only by rounding {@linkplain #noise noise}, and a plan is better only if it is so by a <i>resolution</i>. Together
 * these stay below {@link #PROMISE}.
 */
public final class Tolerances {
    /** In a continuum, no plan beats an optimal one by this share. */
    public static final double PROMISE = 1e-6;

    /** A decimal of up to 15 digits survives being a double, and being scaled to a whole number. */
    static final double EXACT_DECIMALS = 1e15;

    /** Whole numbers need no scaling, so they are exact as far as a double counts. */
    public static final double EXACT_WHOLES = 0x1p53;

    static final double VALUE_RESOLUTION = 1e-9;

    /** Coarser, since plans that nearly tie in price are told apart only by listing them. */
    static final double PRICE_RESOLUTION = 4e-7;

    /** The share by which rounding can move a sum of any length. */
    public static final double MAX_NOISE = 1e-10;

    /** The digits of a chance that survive a sum of logarithms. */
    public static final int CHANCE_DIGITS = 12;

    /** The digits of a sum in a continuum that are not noise. */
    public static final int SUM_DIGITS = 15;

    /** Taken off a dual bound, as a share of its terms: far more than the rounding errors in them. */
    public static final double DUAL_MARGIN = 1e-10;

    /**
     * A MIP solver's bound is trusted only for a model of whole numbers up to this. It compares to one part in a
     * million, so beyond this it can take neighbouring numbers for equal.
     */
    public static final double MIP_LARGEST = 1e5;

    /** From here on SCIP calls a number huge (numerics/hugeval). */
    public static final double MIP_HUGE = 1e15;

    /** By how much such a bound may fall short of the whole number that it stands for. */
    public static final double MIP_SLACK = 0.4;

    // The rest only steer the search. A poor choice can cost time, but cannot make an answer wrong.

    /** By how much the simplex method may miss a row or a variable's bound. */
    public static final double FEASIBLE = 1e-7;

    /** A variable this close to 0 or 1 is not fractional. */
    public static final double INTEGRAL = 1e-6;

    public static final double SMALLEST_PIVOT = 1e-7;

    /** A lighter weight in a cut is raised to this, which only weakens the cut, so that it can be a pivot. */
    public static final double LIGHTEST_WEIGHT = 1e-4;

    /** The inverse has lost accuracy if two ways of computing a pivot differ by this share. */
    public static final double PIVOT_DRIFT = 1e-6;

    /** By how much a reduced cost may have the wrong sign. */
    public static final double DUAL_FEASIBLE = 1e-11;

    /** The share by which prices are moved, since equal ones would stall the simplex method. */
    public static final double PERTURBATION = 1e-7;

    /** An entry of a matrix below this is zero. */
    public static final double NEGLIGIBLE = 1e-12;

    /** Keeps a score or a norm from being zero, so that it can still rank and divide. */
    public static final double TINY = 1e-6;

    /** The share by which equal scores are moved at random. */
    public static final double JITTER = 1e-3;

    private Tolerances() {}

    /** Twice the share by which rounding can move a sum of so many terms, each rounded itself. */
    public static double noise(int terms) {
        return Math.min(MAX_NOISE, (terms + 8.0) * 0x1p-51);
    }

    /** Whether a difference is so much smaller than its terms that their rounding shows in it. */
    public static boolean cancels(double difference, double terms) {
        return Math.abs(difference) < Math.abs(terms) * 0x1p-10;
    }

    /** Whether two ways of adding up the same terms have come to the same. */
    public static boolean agree(double a, double b) {
        return a == b || Math.abs(a - b) <= VALUE_RESOLUTION * Math.min(Math.abs(a), Math.abs(b));
    }

    /** A reduced cost below this share of its terms is 0. That is less than one unit in any sum that is exact. */
    public static final double REDUCED_COST = 0x1p-51;

    /** A result keeps the promised digits if it is at least this share of the terms that it is worked out from. */
    public static final double LEAST_SHARE = 1e-9;

    /** An equilibrium's relative gap, unless another is asked for. */
    public static final double USUAL_GAP = 1e-10;

    /** Rounding errors hide a smaller one. */
    public static final double LEAST_GAP = 1e-15;

    /** The digits of its loads and times that are shown. */
    public static final int EQUILIBRIUM_DIGITS = 10;

    /** Its total time is then right to within so many times the gap, as a share; and to within these shares. */
    public static final double ERROR_PER_GAP = 300;

    public static final double LEAST_ERROR = 1e-9;
    public static final double MOST_ERROR = 1e-4;

    /** Sums of totals up to this do not overflow. */
    public static final double LARGEST_TOTAL = 1e200;

    /** The digits of a shared shortfall that are not noise. */
    public static final int SHORTFALL_DIGITS = 10;

    /** No coordinate is larger, in any unit. */
    public static final double FARTHEST = 1e12;

    /** An amount that is shared among the parts of a line keeps so many digits. */
    public static final int SHARED_DIGITS = 7;

    /** A disk touches what lies within this share of its radius beyond it, which covers rounding. */
    public static final double TOUCHING = 1e-9;
}
