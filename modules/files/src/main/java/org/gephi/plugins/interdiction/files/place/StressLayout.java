package org.gephi.plugins.interdiction.files.place;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.network.Arcs;

/**
 * Places nodes so that their distances are those in the network, which makes roads look like their map; Gephi's layouts
 * take no lengths. Pivot MDS (Brandes and Pich 2006) gives the start, and sparse stress (Ortmann and others 2016) the
 * rest.
 */
final class StressLayout {
    private static final int MAX_PIVOTS = 120;
    private static final int MAX_ROUNDS = 100;

    /** About how many distances are kept, and how many are looked at in all rounds together. */
    private static final double ROOM = 4e6;

    private static final double WORK = 1e8;

    /** Lengths are held to between these multiples of the median, so that no edge vanishes or takes the page. */
    private static final double SHORTEST = 0.2;

    private static final double LONGEST = 30;

    final double[] x;
    final double[] y;
    private final Arcs arcs;
    private final double[] lengths;
    private final int[] placeInPiece;

    StressLayout(IndexedGraph graph, IntToDoubleFunction length) {
        arcs = graph.arcs();
        x = new double[graph.nodes.length];
        y = new double[x.length];
        placeInPiece = new int[x.length];
        double[] usable = IntStream.range(0, graph.edges.length)
                .mapToDouble(length)
                .filter(own -> own > 0 && Double.isFinite(own))
                .sorted()
                .toArray();
        double median = usable.length == 0 ? 1 : usable[usable.length / 2];
        lengths = IntStream.range(0, graph.edges.length)
                .mapToDouble(edge -> length.applyAsDouble(edge) / median)
                .map(own -> Double.isFinite(own) ? Math.max(SHORTEST, Math.min(LONGEST, own)) : 1)
                .toArray();
        List<int[]> pieces = graph.pieces();
        pieces.stream().filter(piece -> piece.length > 1).forEach(this::layOut);
        pack(pieces);
    }

    private void layOut(int[] piece) {
        IntStream.range(0, piece.length).forEach(i -> placeInPiece[piece[i]] = i);
        int[] pivots = new int[(int) Math.min(Math.min(piece.length, MAX_PIVOTS), Math.max(8, ROOM / piece.length))];
        double[][] distances = new double[pivots.length][];
        double[] nearest = new double[piece.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        int farthest = 0;
        for (int pivot = 0; pivot < pivots.length; pivot++) {
            pivots[pivot] = piece[farthest];
            distances[pivot] = distancesFrom(pivots[pivot], piece.length);
            for (int i = 0; i < piece.length; i++) {
                nearest[i] = Math.min(nearest[i], distances[pivot][i]);
            }
            farthest = IntStream.range(0, piece.length).reduce(0, (a, b) -> nearest[b] > nearest[a] ? b : a);
        }
        project(piece, distances);
        for (int round = 0; round < Math.min(MAX_ROUNDS, WORK / x.length / pivots.length); round++) {
            for (int i = 0; i < piece.length; i++) {
                relax(piece[i], pivots, distances, nearest[farthest]);
            }
        }
    }

    private double[] distancesFrom(int start, int size) {
        double[] distance = new double[size];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[placeInPiece[start]] = 0;
        MinHeap heap = new MinHeap();
        heap.push(start, 0);
        while (!heap.isEmpty()) {
            double reached = heap.minKey();
            int node = heap.pop();
            for (int arc = arcs.start(node); arc < arcs.end(node) && reached == distance[placeInPiece[node]]; arc++) {
                int next = placeInPiece[arcs.neighbour(arc)];
                if (reached + lengths[arcs.edge(arc)] < distance[next]) {
                    distance[next] = reached + lengths[arcs.edge(arc)];
                    heap.push(arcs.neighbour(arc), distance[next]);
                }
            }
        }
        return distance;
    }

    /** Onto the two main axes of the doubly centred squares of the distances. */
    private void project(int[] piece, double[][] distances) {
        double[][] centred = new double[piece.length][distances.length];
        double[] means = Arrays.stream(distances)
                .mapToDouble(row -> StatUtils.sumSq(row) / row.length)
                .toArray();
        for (int i = 0; i < piece.length; i++) {
            for (int pivot = 0; pivot < means.length; pivot++) {
                centred[i][pivot] = means[pivot] - distances[pivot][i] * distances[pivot][i];
            }
            double mean = StatUtils.mean(centred[i]);
            double[] row = centred[i];
            Arrays.setAll(row, pivot -> row[pivot] - mean);
        }
        RealMatrix matrix = MatrixUtils.createRealMatrix(centred);
        RealMatrix axes = new SingularValueDecomposition(matrix.transpose().multiply(matrix)).getU();
        double[] first = matrix.operate(axes.getColumn(0));
        double[] second = matrix.operate(axes.getColumn(1));
        double scale = StatUtils.max(distances[1]) / (StatUtils.max(first) - StatUtils.min(first));
        // Nodes with the same distances would stay on each other, and a line would stay one.
        Random jitter = new Random(1);
        for (int i = 0; i < piece.length; i++) {
            x[piece[i]] = scale * first[i] + SHORTEST * jitter.nextDouble();
            y[piece[i]] = scale * second[i] + SHORTEST * jitter.nextDouble();
        }
    }

    /** Moves a node to the mean of where its neighbours and the pivots want it. A far pivot speaks for its region. */
    private void relax(int node, int[] pivots, double[][] distances, double radius) {
        double[] sums = new double[3];
        for (int arc = arcs.start(node); arc < arcs.end(node); arc++) {
            pull(node, arcs.neighbour(arc), lengths[arcs.edge(arc)], 1, sums);
        }
        double region = (double) distances[0].length / pivots.length;
        for (int pivot = 0; pivot < pivots.length; pivot++) {
            double distance = distances[pivot][placeInPiece[node]];
            if (distance > 0) {
                double near = distance / (2 * radius);
                pull(node, pivots[pivot], distance, Math.max(1, region * Math.min(1, near * near)), sums);
            }
        }
        x[node] = sums[0] / sums[2];
        y[node] = sums[1] / sums[2];
    }

    private void pull(int node, int other, double wanted, double voices, double[] sums) {
        double dx = x[node] - x[other];
        double dy = y[node] - y[other];
        double stretch = dx == 0 && dy == 0 ? 0 : wanted / Math.sqrt(dx * dx + dy * dy);
        double weight = voices / (wanted * wanted);
        sums[0] += weight * (x[other] + stretch * dx);
        sums[1] += weight * (y[other] + stretch * dy);
        sums[2] += weight;
    }

    /** In rows, downwards from the largest. */
    private void pack(List<int[]> pieces) {
        List<Rectangle2D> boxes = new ArrayList<>();
        for (int[] piece : pieces) {
            Rectangle2D box = new Rectangle2D.Double(x[piece[0]], y[piece[0]], 0, 0);
            Arrays.stream(piece).forEach(node -> box.add(x[node], y[node]));
            boxes.add(box);
        }
        double gap = Math.max(1, boxes.get(0).getWidth() / 100);
        double width = Math.sqrt(boxes.stream()
                .mapToDouble(box -> (box.getWidth() + gap) * (box.getHeight() + gap))
                .sum());
        double left = 0;
        double top = 0;
        double bottom = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Rectangle2D box = boxes.get(i);
            if (left > 0 && left + box.getWidth() > Math.max(width, boxes.get(0).getWidth())) {
                left = 0;
                top = bottom - gap;
            }
            for (int node : pieces.get(i)) {
                x[node] += left - box.getMinX();
                y[node] += top - box.getMaxY();
            }
            left += box.getWidth() + gap;
            bottom = Math.min(bottom, top - box.getHeight());
        }
    }
}
