package org.gephi.plugins.interdiction.core.mip;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/** When a solver's bound is believed. Unlike its plan, a bound cannot be checked. */
public final class Trust {
    private Trust() {}

    /**
     * The best whole objective that the claim allows; empty unless it and all the model's numbers are small and whole.
     */
    public static OptionalDouble bound(MipSolver.Claim claim, LinearModel model) {
        DoubleStream objective = model.variables().stream().mapToDouble(variable -> variable.objective);
        DoubleStream rows = model.rows().stream()
                .flatMapToDouble(
                        row -> DoubleStream.concat(Arrays.stream(row.coefficients), DoubleStream.of(row.limit)));
        double bound = model.maximises()
                ? Math.floor(claim.bound() + Tolerances.MIP_SLACK)
                : Math.ceil(claim.bound() - Tolerances.MIP_SLACK);
        boolean safe = Stream.of(DoubleStream.of(bound), objective, rows)
                .allMatch(numbers -> numbers.allMatch(x -> x == Math.rint(x) && Math.abs(x) <= Tolerances.MIP_LARGEST));
        return safe ? OptionalDouble.of(bound) : OptionalDouble.empty();
    }
}
