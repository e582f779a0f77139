package org.gephi.plugins.interdiction.core.mip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A mixed-integer programme whose variables are at least zero and whose rows all read "sum at most limit". */
public final class LinearModel {
    private final boolean maximises;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private int[] start = new int[0];

    /** Binary, or continuous from zero to its upper bound. */
    public static final class Variable {
        public final boolean binary;
        public final double upper;
        public final double objective;

        private Variable(boolean binary, double upper, double objective) {
            this.binary = binary;
            this.upper = upper;
            this.objective = objective;
        }
    }

    /** Nothing writes to its arrays. */
    public static final class Row {
        public final int[] variables;
        public final double[] coefficients;
        public final double limit;

        private Row(int[] variables, double[] coefficients, double limit) {
            this.variables = variables;
            this.coefficients = coefficients;
            this.limit = limit;
        }
    }

    public LinearModel(boolean maximises) {
        this.maximises = maximises;
    }

    public int addVariable(boolean binary, double upper, double objective) {
        variables.add(new Variable(binary, upper, objective));
        return variables.size() - 1;
    }

    public void addRow(int[] indices, double[] coefficients, double limit) {
        rows.add(new Row(indices, coefficients, limit));
    }

    /** The binary variables at 1 in a good solution to start from; none if there is no such hint. */
    public int[] start() {
        return start.clone();
    }

    public void setStart(int[] chosen) {
        start = chosen.clone();
    }

    public boolean maximises() {
        return maximises;
    }

    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }
}
