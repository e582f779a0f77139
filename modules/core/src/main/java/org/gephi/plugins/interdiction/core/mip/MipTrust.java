package org.gephi.plugins.interdiction.core.mip;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/** Decides when a MIP solver's bound can be relied on. Unlike its plan, a bound cannot be checked. */
public final class MipTrust {
    private MipTrust() {}

    /** Whether the solver can work with a model at all. On larger numbers it may stall, however small the model. */
    public static boolean isSolvable(LinearModel model) {
        return numbersOf(model).allMatch(x -> Math.abs(x) < Tolerances.MIP_HUGE);
    }

    private static DoubleStream numbersOf(LinearModel model) {
        return DoubleStream.concat(
                model.variables().stream().mapToDouble(variable -> variable.objective),
                model.rows().stream()
                        .flatMapToDouble(row ->
                                DoubleStream.concat(Arrays.stream(row.coefficients), DoubleStream.of(row.limit))));
    }

    /**
     * The best whole objective that the claim allows; empty unless it and all the model's numbers are small and whole.
     */
    public static OptionalDouble bound(MipSolver.Claim claim, LinearModel model) {
        double bound = model.maximises()
                ? Math.floor(claim.bound() + Tolerances.MIP_SLACK)
                : Math.ceil(claim.bound() - Tolerances.MIP_SLACK);
        boolean safe = DoubleStream.concat(DoubleStream.of(bound), numbersOf(model))
                .allMatch(x -> x == Math.rint(x) && Math.abs(x) <= Tolerances.MIP_LARGEST);
        return safe ? OptionalDouble.of(bound) : OptionalDouble.empty();
    }
}
