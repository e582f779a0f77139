package org.gephi.plugins.interdiction.core.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gephi.plugins.interdiction.core.kernel.Track;

/** The tracks found most recently. They hold for every challenge, and are far cheaper to look at than the kernel. */
final class TrackPool {
    private static final int CAPACITY = 1500;

    private final List<Track> tracks = new ArrayList<>();
    private final Set<Track> known = new HashSet<>();
    private int oldest;

    int size() {
        return tracks.size();
    }

    Track get(int index) {
        return tracks.get(index);
    }

    void add(Track track) {
        if (known.add(track)) {
            if (tracks.size() < CAPACITY) {
                tracks.add(track);
            } else {
                known.remove(tracks.set(oldest, track));
                oldest = (oldest + 1) % CAPACITY;
            }
        }
    }
}
