package org.gephi.plugins.interdiction.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.mip.LinearModel;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.jspecify.annotations.Nullable;

/** The child process: solves one model on SCIP, and exits as soon as its parent closes its input or dies. */
public final class ChildMain {
    private static final long HEARTBEAT_MILLIS = 100;

    private static final String ALWAYS = "misc/catchctrlc = FALSE\n";

    /** A model that comes with a plan is wanted for its bound, which falls faster by cuts than by branching. */
    private static final String FOR_A_BOUND = "separating/gomory/maxroundsroot = 50\n"
            + "separating/maxstallroundsroot = 50\n"
            + "presolving/maxrestarts = 0\n";

    private volatile @Nullable MPSolver running;
    private volatile boolean stopRequested;

    private ChildMain() {}

    public static void main(String[] arguments) {
        try {
            new ChildMain().serve(new DataInputStream(new BufferedInputStream(System.in)));
        } catch (OutOfMemoryError e) {
            System.out.println(ChildProtocol.FAILURE + "ran out of memory");
        } catch (IOException | LinkageError | RuntimeException e) {
            System.out.println(ChildProtocol.FAILURE + "could not be loaded ("
                    + String.valueOf(e.getMessage()).replace('\n', ' ') + ")");
        }
        Runtime.getRuntime().halt(0);
    }

    private void serve(DataInputStream in) throws IOException {
        new Thread(this::beat).start();
        Path cache = Path.of(in.readUTF());
        long deadline = in.readLong();
        LinearModel model = ChildProtocol.readModel(in);
        new Thread(() -> listen(in)).start();
        System.load(NativeLibrary.unpack(cache).toString());
        System.out.println(ChildProtocol.format(solve(model, deadline)));
    }

    private void beat() {
        while (!System.out.checkError()) {
            System.out.println("\n" + ChildProtocol.ALIVE);
            MPSolver solver = running;
            // Repeated, because a stop that comes before the solve has begun is lost.
            if (stopRequested && solver != null) {
                solver.interruptSolve();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(HEARTBEAT_MILLIS));
        }
        Runtime.getRuntime().halt(0);
    }

    private static void hint(MPSolver solver, LinearModel model, MPVariable[] variables) {
        Set<Integer> start = Arrays.stream(model.start()).boxed().collect(Collectors.toSet());
        if (!start.isEmpty()) {
            int[] binaries = IntStream.range(0, variables.length)
                    .filter(i -> model.variables().get(i).binary)
                    .toArray();
            solver.setHint(
                    Arrays.stream(binaries).mapToObj(i -> variables[i]).toArray(MPVariable[]::new),
                    Arrays.stream(binaries)
                            .mapToDouble(i -> start.contains(i) ? 1 : 0)
                            .toArray());
        }
    }

    private void listen(InputStream in) {
        try {
            while (in.read() >= 0) {
                stopRequested = true;
            }
        } catch (IOException e) {
            System.err.println(e.getMessage());
        }
        Runtime.getRuntime().halt(0);
    }

    private MipSolver.Claim solve(LinearModel model, long deadline) {
        MPSolver solver = Objects.requireNonNull(MPSolver.createSolver("SCIP"), "SCIP is missing");
        MPVariable[] variables = new MPVariable[model.variables().size()];
        for (int i = 0; i < variables.length; i++) {
            LinearModel.Variable variable = model.variables().get(i);
            variables[i] = solver.makeVar(0, variable.upper, variable.binary, "");
            solver.objective().setCoefficient(variables[i], variable.objective);
        }
        solver.objective().setOptimizationDirection(model.maximises());
        for (LinearModel.Row row : model.rows()) {
            MPConstraint constraint = solver.makeConstraint(Double.NEGATIVE_INFINITY, row.limit);
            for (int i = 0; i < row.variables.length; i++) {
                constraint.setCoefficient(variables[row.variables[i]], row.coefficients[i]);
            }
        }
        hint(solver, model, variables);
        if (!solver.setSolverSpecificParametersAsString(ALWAYS + (model.start().length > 0 ? FOR_A_BOUND : ""))) {
            throw new IllegalStateException("SCIP refuses its settings");
        }
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        long allowed = Math.max(1, deadline - System.currentTimeMillis());
        solver.setTimeLimit(allowed);
        running = solver;
        MPSolver.ResultStatus status = solver.solve(parameters);
        running = null;
        // SCIP may stop somewhat short of its time limit. Much sooner than that, it has given up.
        boolean gaveUp = !stopRequested && System.currentTimeMillis() < deadline - allowed / 2;
        boolean finished = status == MPSolver.ResultStatus.OPTIMAL || gaveUp;
        if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
            return new MipSolver.Claim(new int[0], Double.NaN, finished);
        }
        int[] chosen = IntStream.range(0, variables.length)
                .filter(i -> model.variables().get(i).binary && variables[i].solutionValue() > 0.5)
                .toArray();
        return new MipSolver.Claim(chosen, solver.objective().bestBound(), finished);
    }
}
