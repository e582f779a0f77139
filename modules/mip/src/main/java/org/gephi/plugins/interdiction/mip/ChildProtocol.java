package org.gephi.plugins.interdiction.mip;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.gephi.plugins.interdiction.core.mip.LinearModel;
import org.gephi.plugins.interdiction.core.mip.MipSolver;

/**
 * What the two processes say to each other. The model goes down standard input, in binary; any byte after it means
 * "stop", and its end means "exit". Replies are lines with a prefix, since native code may print to the same stream.
 */
final class ChildProtocol {
    static final String ALIVE = "@alive";
    static final String ANSWER = "@answer ";
    static final String FAILURE = "@failure ";

    private ChildProtocol() {}

    static void writeModel(LinearModel model, DataOutputStream out) throws IOException {
        out.writeBoolean(model.maximises());
        out.writeInt(model.variables().size());
        for (LinearModel.Variable variable : model.variables()) {
            out.writeBoolean(variable.binary);
            out.writeDouble(variable.upper);
            out.writeDouble(variable.objective);
        }
        out.writeInt(model.rows().size());
        for (LinearModel.Row row : model.rows()) {
            out.writeDouble(row.limit);
            out.writeInt(row.variables.length);
            for (int i = 0; i < row.variables.length; i++) {
                out.writeInt(row.variables[i]);
                out.writeDouble(row.coefficients[i]);
            }
        }
        out.writeInt(model.start().length);
        for (int variable : model.start()) {
            out.writeInt(variable);
        }
    }

    static LinearModel readModel(DataInputStream in) throws IOException {
        LinearModel model = new LinearModel(in.readBoolean());
        for (int left = in.readInt(); left > 0; left--) {
            model.addVariable(in.readBoolean(), in.readDouble(), in.readDouble());
        }
        for (int left = in.readInt(); left > 0; left--) {
            double limit = in.readDouble();
            int[] variables = new int[in.readInt()];
            double[] coefficients = new double[variables.length];
            for (int i = 0; i < variables.length; i++) {
                variables[i] = in.readInt();
                coefficients[i] = in.readDouble();
            }
            model.addRow(variables, coefficients, limit);
        }
        int[] start = new int[in.readInt()];
        for (int i = 0; i < start.length; i++) {
            start[i] = in.readInt();
        }
        model.setStart(start);
        return model;
    }

    static String format(MipSolver.Claim claim) {
        StringBuilder line = new StringBuilder(ANSWER + claim.finished() + " " + claim.bound());
        for (int variable : claim.chosen()) {
            line.append(' ').append(variable);
        }
        return line.toString();
    }

    static MipSolver.Claim parse(String line) {
        String[] words = line.substring(ANSWER.length()).split(" ", -1);
        int[] chosen = Arrays.stream(words).skip(2).mapToInt(Integer::parseInt).toArray();
        return new MipSolver.Claim(chosen, Double.parseDouble(words[1]), Boolean.parseBoolean(words[0]));
    }
}
