package org.gephi.plugins.interdiction.files.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.locationtech.jts.geom.Coordinate;

/** The edges that a layer's lines make, and their nodes. */
final class Pieces {
    /** By edge: its feature, its shape, its length on the ground, and its two nodes. */
    final IntList rows = new IntList();

    final List<List<Coordinate[]>> shapes = new ArrayList<>();
    final DoubleStream.Builder lengths = DoubleStream.builder();
    final IntList tails = new IntList();
    final IntList heads = new IntList();
    /** By node. */
    final List<String> ids = new ArrayList<>();

    final List<Coordinate> places = new ArrayList<>();
    /** How the nodes were found, in a few words. */
    String method = "";

    void add(int row, List<Coordinate[]> shape, double length, int tail, int head) {
        rows.add(row);
        shapes.add(shape);
        lengths.add(length);
        tails.add(tail);
        heads.add(head);
    }

    int addNode(String id, Coordinate place) {
        ids.add(id);
        places.add(place);
        return ids.size() - 1;
    }
}
