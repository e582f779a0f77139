package org.gephi.plugins.interdiction.graph.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.mip.LinearModel;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.graph.read.Names;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.study.Study;

/** The paper's programme as an LP or a free MPS file. Comments at the top map each x back to its edge or node. */
public final class ModelFile {
    private static final int TERMS_PER_LINE = 4;
    private static final int LONGEST_NAME_PART = 20;
    private static final int LONGEST_COMMENT = 200;

    private final Study study;
    private final Programme paper;
    private final LinearModel model;
    private final String[] names;

    public ModelFile(Study study) {
        this.study = study;
        paper = Programme.forExport(study.game(), study.task().goal());
        model = paper.model();
        names = new String[model.variables().size()];
        Arrays.setAll(names, this::nameOf);
    }

    /** The number makes a name unique; the rest is as much of the ids as the formats allow. */
    private String nameOf(int variable) {
        Snapshot snapshot = study.snapshot();
        if (!model.variables().get(variable).binary) {
            return "y" + variable + (variable < snapshot.nodeCount() ? part(snapshot.node(variable)) : "");
        }
        int site = paper.subjectOf(variable);
        return "x" + site
                + (snapshot.scenario().onNodes()
                        ? part(snapshot.node(site))
                        : part(snapshot.edge(site).getSource())
                                + part(snapshot.edge(site).getTarget()));
    }

    private static String part(Node node) {
        String safe = String.valueOf(node.getId()).replaceAll("[^A-Za-z0-9]", "");
        return "_" + safe.substring(0, Math.min(LONGEST_NAME_PART, safe.length()));
    }

    public void writeLp(Writer out) throws IOException {
        writeComments(out, "\\ ");
        out.write(model.maximises() ? "Maximize\n obj:" : "Minimize\n obj:");
        // The sink's y is named too, so that the objective is never empty.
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
        out.write("Bounds\n " + names[study.game().network().sink()] + " = 0\nBinaries\n");
        for (int v = 0; v < names.length; v++) {
            out.write(model.variables().get(v).binary ? " " + names[v] + "\n" : "");
        }
        out.write("End\n");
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
        int firstBinary = study.game().network().nodeCount();
        for (int v = 0; v < names.length; v++) {
            out.append(v == firstBinary ? " start 'MARKER' 'INTORG'\n" : "").append(entries[v]);
        }
        out.write((firstBinary < names.length ? " end 'MARKER' 'INTEND'\n" : "") + "RHS\n");
        for (int r = 0; r < model.rows().size(); r++) {
            out.write(" rhs r" + r + " " + Decimals.format(model.rows().get(r).limit) + "\n");
        }
        out.write("BOUNDS\n FX bound " + names[study.game().network().sink()] + " 0\n");
        for (int v = firstBinary; v < names.length; v++) {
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
        List<String> lines = new ArrayList<>(List.of(
                "Shortest-path interdiction (Zhao and Sun 2016). x: 1 for a sensor. y: a node's cost to the sink."));
        if (study.settings().probabilities) {
            lines.add("Costs are -ln(chance): the chance of passing unseen is exp(-y) at the source.");
        }
        if (Arrays.stream(study.snapshot().scenario().guarded).anyMatch(Double::isInfinite)) {
            lines.add("A closed edge costs " + Decimals.format(paper.infinity())
                    + " more. A value of that or above means disconnected.");
        }
        for (int v = study.game().network().nodeCount(); v < names.length; v++) {
            Element site = study.snapshot().site(paper.subjectOf(v));
            lines.add(names[v] + " = " + (site instanceof Node ? "node " : "edge ") + site.getId() + ": "
                    + Names.of(site));
        }
        for (String line : lines) {
            String safe = line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
            out.write(prefix + safe.substring(0, Math.min(LONGEST_COMMENT, safe.length())) + "\n");
        }
    }
}
