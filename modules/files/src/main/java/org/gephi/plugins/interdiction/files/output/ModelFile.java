package org.gephi.plugins.interdiction.files.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.mip.LinearModel;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** A programme as an LP or a free MPS file. */
public final class ModelFile {
    private static final int TERMS_PER_LINE = 4;

    private static final int LONGEST_COMMENT = 200;

    private final LinearModel model;
    private final String[] names;

    private final List<String> comments;

    /** The variables' names must be fit for the formats. The comments go at the top. */
    public ModelFile(LinearModel model, String[] names, List<String> comments) {
        this.model = model;
        this.names = names.clone();
        this.comments = List.copyOf(comments);
    }

    public void writeLp(Writer out) throws IOException {
        writeComments(out, "\\ ");
        out.write(model.maximises() ? "Maximize\n obj:" : "Minimize\n obj:");
        // The fixed variables are named too, so that the objective is never empty.
        int[] named = IntStream.range(0, names.length)
                .filter(v -> model.variables().get(v).objective != 0
                        || model.variables().get(v).upper == 0)
                .toArray();
        writeTerms(
                out,
                named,
                Arrays.stream(named)
                        .mapToDouble(v -> model.variables().get(v).objective)
                        .toArray());
        out.write("\nSubject To\n");
        for (int r = 0; r < model.rows().size(); r++) {
            LinearModel.Row row = model.rows().get(r);
            out.write(" r" + r + ":");
            writeTerms(out, row.variables, row.coefficients);
            out.write(" <= " + Decimals.format(row.limit) + "\n");
        }
        out.write("Bounds\n");
        writeBounds(out, " ", " = 0", " ", " <= ");
        out.write("Binaries\n");
        for (int v = 0; v < names.length; v++) {
            out.write(model.variables().get(v).binary ? " " + names[v] + "\n" : "");
        }
        out.write("End\n");
    }

    private void writeBounds(Writer out, String beforeFixed, String afterFixed, String before, String after)
            throws IOException {
        for (int v = 0; v < names.length; v++) {
            LinearModel.Variable variable = model.variables().get(v);
            if (variable.upper == 0) {
                out.write(beforeFixed + names[v] + afterFixed + "\n");
            } else if (!variable.binary && Double.isFinite(variable.upper)) {
                out.write(before + names[v] + after + Decimals.format(variable.upper) + "\n");
            }
        }
    }

    private void writeTerms(Writer out, int[] variables, double[] coefficients) throws IOException {
        for (int i = 0; i < variables.length; i++) {
            out.write(i > 0 && i % TERMS_PER_LINE == 0 ? "\n  " : "");
            out.write((coefficients[i] < 0 ? " - " : " + ") + Decimals.format(Math.abs(coefficients[i])) + " "
                    + names[variables[i]]);
        }
    }

    public void writeMps(Writer out) throws IOException {
        writeComments(out, "* ");
        // Solvers disagree on how an MPS file asks for a maximum, and some ignore it.
        out.write(model.maximises() ? "* MPS minimises, so the objective here is minus the value.\n" : "");
        out.write("NAME interdiction FREE\nROWS\n N obj\n");
        StringBuilder[] entries = new StringBuilder[names.length];
        Arrays.setAll(
                entries,
                v -> entry(
                        new StringBuilder(),
                        v,
                        "obj",
                        (model.maximises() ? -1 : 1) * model.variables().get(v).objective));
        for (int r = 0; r < model.rows().size(); r++) {
            out.write(" L r" + r + "\n");
            LinearModel.Row row = model.rows().get(r);
            for (int i = 0; i < row.variables.length; i++) {
                entry(entries[row.variables[i]], row.variables[i], "r" + r, row.coefficients[i]);
            }
        }
        out.write("COLUMNS\n");
        int[] binaries = IntStream.range(0, names.length)
                .filter(v -> model.variables().get(v).binary)
                .toArray();
        for (int v = 0; v < names.length; v++) {
            out.append(model.variables().get(v).binary ? "" : entries[v]);
        }
        out.write(binaries.length > 0 ? " start 'MARKER' 'INTORG'\n" : "");
        for (int v : binaries) {
            out.append(entries[v]);
        }
        out.write((binaries.length > 0 ? " end 'MARKER' 'INTEND'\n" : "") + "RHS\n");
        for (int r = 0; r < model.rows().size(); r++) {
            out.write(" rhs r" + r + " " + Decimals.format(model.rows().get(r).limit) + "\n");
        }
        out.write("BOUNDS\n");
        writeBounds(out, " FX bound ", " 0", " UP bound ", " ");
        for (int v : binaries) {
            out.write(" UP bound " + names[v] + " 1\n");
        }
        out.write("ENDATA\n");
    }

    private StringBuilder entry(StringBuilder lines, int variable, String row, double coefficient) {
        return lines.append(' ')
                .append(names[variable])
                .append(' ')
                .append(row)
                .append(' ')
                .append(Decimals.format(coefficient))
                .append('\n');
    }

    private void writeComments(Writer out, String prefix) throws IOException {
        for (String line : comments) {
            String safe = line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
            out.write(prefix + safe.substring(0, Math.min(LONGEST_COMMENT, safe.length())) + "\n");
        }
    }
}
