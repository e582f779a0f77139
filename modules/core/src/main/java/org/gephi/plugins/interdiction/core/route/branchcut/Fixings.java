package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;

/** Which sensors the search has decided to buy or to do without, in an order that can be undone. */
final class Fixings {
    private static final byte FREE = 0;
    private static final byte BOUGHT = 1;
    private static final byte BANNED = 2;

    private final Kernel kernel;
    private final byte[] state;
    private final IntList trail = new IntList();
    private long spent;

    Fixings(Kernel kernel) {
        this.kernel = kernel;
        state = new byte[kernel.sensorCount()];
    }

    boolean isFree(int sensor) {
        return state[sensor] == FREE;
    }

    int lower(int sensor) {
        return state[sensor] == BOUGHT ? 1 : 0;
    }

    int upper(int sensor) {
        return state[sensor] == BANNED ? 0 : 1;
    }

    long spent() {
        return spent;
    }

    int size() {
        return trail.size();
    }

    /** A decision is a sensor to buy, or the complement ({@code ~}) of one to ban. */
    void apply(int decision) {
        trail.add(decision);
        if (decision >= 0) {
            state[decision] = BOUGHT;
            spent += kernel.price[decision];
        } else {
            state[~decision] = BANNED;
        }
    }

    void undoTo(int size) {
        while (trail.size() > size) {
            int decision = trail.pop();
            state[decision >= 0 ? decision : ~decision] = FREE;
            spent -= decision >= 0 ? kernel.price[decision] : 0;
        }
    }

    int[] decisions() {
        return trail.toArray();
    }

    void listBought(IntList sensors) {
        sensors.clear();
        for (int i = 0; i < trail.size(); i++) {
            if (trail.get(i) >= 0) {
                sensors.add(trail.get(i));
            }
        }
    }

    /** The first so many decisions, and one more. */
    int[] prefixWith(int size, int decision) {
        int[] decisions = Arrays.copyOf(trail.toArray(), size + 1);
        decisions[size] = decision;
        return decisions;
    }
}
