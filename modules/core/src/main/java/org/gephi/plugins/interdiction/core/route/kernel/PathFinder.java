package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.Arrays;
import java.util.List;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.numbers.Value;

/**
 * Finds the invader's routes through a kernel by A*, guided by the distances with no sensors. One thread's own; a
 * search allocates nothing but the paths it returns.
 */
public final class PathFinder {
    /** Bounds the time and the memory of a search that is only a heuristic. */
    private static final int MAX_TRADE_OFF_LABELS = 250_000;

    private final Kernel kernel;
    private final double[] length;
    private final float[] load;
    private final IntList changedLinks = new IntList();
    /** By shared edge, how much of its delay is in place. */
    private final double[] applied;

    private final IntList changedShared = new IntList();
    /** By group, its delay on the path that is being listed. */
    private final double[] onPath;

    private final double[] best;
    private final int[] visitedIn;
    private final MinHeap heap = new MinHeap();
    private final IntList sensors = new IntList();
    private int search;
    private long work;

    // A label is a way from the source to a node.
    private int[] labelNode = new int[256];
    private int[] labelLink = new int[256];
    private int[] labelParent = new int[256];
    private double[] labelLength = new double[256];
    private double[] labelLoad = new double[256];
    private int labels;
    private int found;

    public PathFinder(Kernel kernel) {
        this.kernel = kernel;
        length = kernel.length.clone();
        load = new float[length.length];
        applied = new double[kernel.shared.link.length];
        onPath = new double[kernel.shared.sites.length];
        best = new double[kernel.nodeCount()];
        visitedIn = new int[kernel.nodeCount()];
    }

    /** A count of steps taken, which stands in for time where runs must be repeatable. */
    public long work() {
        return work;
    }

    /** Takes all delays and loads off the links. */
    public void clear() {
        while (!changedLinks.isEmpty()) {
            int link = changedLinks.pop();
            length[link] = kernel.length[link];
            load[link] = 0;
        }
        while (!changedShared.isEmpty()) {
            applied[changedShared.pop()] = 0;
        }
    }

    /** Each edge of a group gets the same share of its delay. */
    public void delay(int sensor, double amount) {
        if (sensor < kernel.firstGroup) {
            changedLinks.add(kernel.link[sensor]);
            length[kernel.link[sensor]] += amount;
            return;
        }
        SharedEdges shared = kernel.shared;
        for (int edge : shared.edgesOf[sensor - kernel.firstGroup]) {
            double more = Math.min(amount / kernel.delay[sensor], 1 - applied[edge]);
            applied[edge] += more;
            changedShared.add(edge);
            changedLinks.add(shared.link[edge]);
            length[shared.link[edge]] += more * shared.delay[edge];
        }
    }

    /** Adds to the second criterion of {@link #tradeOffs}. */
    public void load(int sensor, double amount) {
        if (sensor < kernel.firstGroup) {
            loadLink(kernel.link[sensor], amount);
            return;
        }
        for (int edge : kernel.shared.edgesOf[sensor - kernel.firstGroup]) {
            loadLink(kernel.shared.link[edge], amount);
        }
    }

    private void loadLink(int link, double amount) {
        changedLinks.add(link);
        load[link] += (float) amount;
    }

    /** The value of a plan, which goes to the bounds if it is the best so far. Leaves the plan's delays in place. */
    public double evaluate(IntList plan, Bounds bounds) {
        clear();
        long price = 0;
        for (int i = 0; i < plan.size(); i++) {
            delay(plan.get(i), kernel.delay[plan.get(i)]);
            price = Math.min(price + kernel.price[plan.get(i)], PriceScale.NEVER / 2);
        }
        double value = shortest(kernel.horizon);
        if (bounds.isImprovement(Value.of(value), price)) {
            bounds.offer(kernel.toEdges(plan.toArray()), value);
        }
        return value;
    }

    /** Spreads a delay over a path, so that the next search prefers another. */
    public void discourage(KernelPath path, double amount) {
        for (int sensor : path.sensors) {
            delay(sensor, amount / path.sensors.length);
        }
    }

    /** The length of the shortest route, or the limit if none is shorter. */
    public double shortest(double limit) {
        start();
        visit(Kernel.SOURCE, 0);
        while (!heap.isEmpty()) {
            int label = heap.pop();
            int node = labelNode[label];
            double soFar = labelLength[label];
            if (node == Kernel.SINK) {
                found = label;
                return Math.min(soFar, limit);
            }
            if (soFar > best[node]) {
                continue;
            }
            for (int arc = kernel.firstArc[node], end = kernel.firstArc[node + 1]; arc < end; arc++) {
                int next = kernel.arcHead[arc];
                double reach = soFar + length[kernel.arcLink[arc]];
                if (reach + kernel.toSink[next] < limit && isBetter(next, reach)) {
                    visit(next, reach);
                    push(next, kernel.arcLink[arc], label, reach, 0);
                }
            }
            work += 50 + 10 * (kernel.firstArc[node + 1] - kernel.firstArc[node]);
        }
        return limit;
    }

    /** The route that {@link #shortest} last found below its limit. */
    public KernelPath path() {
        return pathOf(found);
    }

    /**
     * Lists routes shorter than the limit, each longer than the one before and lighter in load by at least the margin
     * (bi-objective A*: Hernández and others, 2020).
     */
    public void tradeOffs(double limit, double margin, List<KernelPath> paths) {
        start();
        while (!heap.isEmpty() && labels < MAX_TRADE_OFF_LABELS) {
            int label = heap.pop();
            int node = labelNode[label];
            double carried = labelLoad[label];
            work += 50;
            if (!isBetter(node, carried) || !isBetter(Kernel.SINK, carried)) {
                continue;
            }
            visit(node, carried - margin);
            if (node == Kernel.SINK) {
                paths.add(pathOf(label));
                continue;
            }
            for (int arc = kernel.firstArc[node], end = kernel.firstArc[node + 1]; arc < end; arc++) {
                int next = kernel.arcHead[arc];
                int link = kernel.arcLink[arc];
                double reach = labelLength[label] + length[link];
                double heavier = carried + load[link];
                if (reach + kernel.toSink[next] < limit && isBetter(next, heavier) && isBetter(Kernel.SINK, heavier)) {
                    push(next, link, label, reach, heavier);
                }
            }
            work += 20 + 10 * (kernel.firstArc[node + 1] - kernel.firstArc[node]);
        }
    }

    private void start() {
        search++;
        labels = 0;
        heap.clear();
        push(Kernel.SOURCE, -1, -1, 0, 0);
    }

    private boolean isBetter(int node, double amount) {
        return visitedIn[node] != search || amount < best[node];
    }

    private void visit(int node, double amount) {
        visitedIn[node] = search;
        best[node] = amount;
    }

    private void push(int node, int link, int parent, double reach, double carried) {
        if (labels == labelNode.length) {
            labelNode = Arrays.copyOf(labelNode, 2 * labels);
            labelLink = Arrays.copyOf(labelLink, 2 * labels);
            labelParent = Arrays.copyOf(labelParent, 2 * labels);
            labelLength = Arrays.copyOf(labelLength, 2 * labels);
            labelLoad = Arrays.copyOf(labelLoad, 2 * labels);
        }
        labelNode[labels] = node;
        labelLink[labels] = link;
        labelParent[labels] = parent;
        labelLength[labels] = reach;
        labelLoad[labels] = carried;
        heap.push(labels++, reach + kernel.toSink[node]);
    }

    /** The same route as one of another kernel, which must {@linkplain Kernel#hasLinksOf have its links}. */
    public KernelPath adopt(KernelPath other) {
        return along(other.links);
    }

    private KernelPath pathOf(int last) {
        sensors.clear();
        for (int label = last; labelParent[label] >= 0; label = labelParent[label]) {
            sensors.add(labelLink[label]);
        }
        return along(sensors.toArray());
    }

    private KernelPath along(int[] links) {
        sensors.clear();
        double plain = 0;
        double strongest = 0;
        for (int link : links) {
            plain += kernel.length[link];
            for (int sensor = kernel.firstSensor[link]; sensor < kernel.firstSensor[link + 1]; sensor++) {
                sensors.add(sensor);
            }
            if (onPath.length > 0) {
                addGroupsOn(link);
            }
        }
        sensors.sort();
        double[] delays = new double[sensors.size()];
        for (int i = 0; i < delays.length; i++) {
            int group = sensors.get(i) - kernel.firstGroup;
            delays[i] = group < 0 ? kernel.delay[sensors.get(i)] : onPath[group];
            strongest = Math.max(strongest, delays[i]);
            if (group >= 0) {
                onPath[group] = 0;
            }
        }
        work += 10L * sensors.size();
        return new KernelPath(links, plain, sensors.toArray(), delays, strongest);
    }

    private void addGroupsOn(int link) {
        SharedEdges shared = kernel.shared;
        for (int edge = shared.first[link]; edge < shared.first[link + 1]; edge++) {
            for (int group : shared.groupsOf[edge]) {
                if (onPath[group] == 0) {
                    sensors.add(kernel.firstGroup + group);
                }
                onPath[group] += shared.delay[edge];
            }
        }
    }
}
