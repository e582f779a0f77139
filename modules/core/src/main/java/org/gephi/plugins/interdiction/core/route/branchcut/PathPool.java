package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;

/** The paths found most recently. They hold for every test, and are far cheaper to look at than the kernel. */
final class PathPool {
    private static final int CAPACITY = 1500;

    private final List<KernelPath> paths = new ArrayList<>();
    private final Set<KernelPath> known = new HashSet<>();
    private int oldest;

    int size() {
        return paths.size();
    }

    KernelPath get(int index) {
        return paths.get(index);
    }

    void add(KernelPath path) {
        if (known.add(path)) {
            if (paths.size() < CAPACITY) {
                paths.add(path);
            } else {
                known.remove(paths.set(oldest, path));
                oldest = (oldest + 1) % CAPACITY;
            }
        }
    }
}
