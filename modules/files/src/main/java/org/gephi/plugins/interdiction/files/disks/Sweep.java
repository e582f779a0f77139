package org.gephi.plugins.interdiction.files.disks;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * Moves a disk's centre along the outlines of one segment, and reports what it touches wherever it has just gained a
 * shape and is about to lose one.
 */
final class Sweep {
    private final Segments near;
    private final int own;
    private final double radius;
    private final double reach;
    private final Found found;
    /**
     * The shapes nearby in ascending order; by segment, its shape's place among them; and by that, how many of its
     * segments are touched.
     */
    private final int[] shapes;

    private final int[] slot;
    private final int[] touching;
    private final MinHeap events = new MinHeap();

    /** Takes the shapes in ascending order, and the centre. */
    @FunctionalInterface
    interface Found {
        void add(int[] shapes, double x, double y);
    }

    /** The segments come in order of their shapes. */
    Sweep(Segments near, int own, double radius, Found found) {
        this.near = near;
        this.own = own;
        this.radius = radius;
        this.found = found;
        reach = radius * (1 + Tolerances.TOUCHING);
        slot = new int[near.shape.length];
        IntList distinct = new IntList();
        for (int i = 0; i < slot.length; i++) {
            if (i == 0 || near.shape[i] != near.shape[i - 1]) {
                distinct.add(near.shape[i]);
            }
            slot[i] = distinct.size() - 1;
        }
        shapes = distinct.toArray();
        touching = new int[shapes.length];
    }

    void run() {
        double x = near.x(own, 0);
        double y = near.y(own, 0);
        double dx = near.x(own, 1) - x;
        double dy = near.y(own, 1) - y;
        double length = Math.hypot(dx, dy);
        follow(new Outline.Circle(x, y, radius));
        boolean goesOn = own + 1 < slot.length
                && slot[own + 1] == slot[own]
                && near.x(own + 1, 0) == near.x(own, 1)
                && near.y(own + 1, 0) == near.y(own, 1);
        if (length > 0 && !goesOn) {
            follow(new Outline.Circle(x + dx, y + dy, radius));
        }
        for (int side = -1; side <= 1 && length > 0; side += 2) {
            follow(new Outline.Side(x + side * radius * dy / length, y - side * radius * dx / length, dx, dy, radius));
        }
    }

    /** Only the stretches that are on the border of the whole shape's region can border a maximal set. */
    private void follow(Outline outline) {
        TreeMap<Double, Double> inside = new TreeMap<>(Map.of(Outline.END, Outline.END));
        for (int segment = 0; segment < slot.length; segment++) {
            if (slot[segment] == slot[own]) {
                outline.cover(
                        near,
                        segment,
                        radius * (1 - Tolerances.TOUCHING),
                        0,
                        Outline.END,
                        (from, to) -> inside.merge(from, to, Math::max));
            }
        }
        double free = 0;
        for (Map.Entry<Double, Double> stretch : inside.entrySet()) {
            if (stretch.getKey() > free) {
                follow(outline, free, stretch.getKey());
            }
            free = Math.max(free, stretch.getValue());
        }
    }

    private void follow(Outline outline, double from, double to) {
        double x = outline.xAt((from + to) / 2);
        double y = outline.yAt((from + to) / 2);
        double extent = outline instanceof Outline.Circle && to - from > 2
                ? 2 * radius
                : Math.max(
                        Math.hypot(outline.xAt(from) - x, outline.yAt(from) - y),
                        Math.hypot(outline.xAt(to) - x, outline.yAt(to) - y));
        Arrays.fill(touching, 0);
        for (int segment = 0; segment < slot.length; segment++) {
            int shape = slot[segment];
            double distance = touching[shape] > 0 ? Double.POSITIVE_INFINITY : near.distance(segment, x, y);
            if (distance + extent <= reach || shape == slot[own]) {
                touching[shape]++;
            } else if (distance - extent <= reach) {
                outline.cover(near, segment, reach, from, to, (enters, leaves) -> {
                    events.push(shape, enters);
                    events.push(~shape, Math.nextUp(leaves));
                });
            }
        }
        boolean hasGained = true;
        double last = from;
        while (!events.isEmpty()) {
            double at = Math.min(to, events.minKey());
            int event = events.pop();
            if (event >= 0 && touching[event]++ == 0) {
                hasGained = true;
                last = at;
            } else if (event < 0) {
                if (hasGained && touching[~event] == 1) {
                    report(outline, (last + at) / 2);
                    hasGained = false;
                }
                touching[~event]--;
            }
        }
        if (hasGained) {
            report(outline, (last + to) / 2);
        }
    }

    private void report(Outline outline, double at) {
        IntList touched = new IntList();
        for (int shape = 0; shape < shapes.length; shape++) {
            if (touching[shape] > 0) {
                touched.add(shapes[shape]);
            }
        }
        found.add(touched.toArray(), outline.xAt(at), outline.yAt(at));
    }
}
