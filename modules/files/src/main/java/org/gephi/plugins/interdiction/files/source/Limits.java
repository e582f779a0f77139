package org.gephi.plugins.interdiction.files.source;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;

/** What is refused at once, rather than after minutes of trying. */
public final class Limits {
    public static final int MAX_EDGES = 20_000_000;

    public static final long MAX_BYTES = 4L << 30;
    public static final int MAX_NESTING = 200;

    private static final int MAX_COLUMNS = 16_384;
    private static final int CLAIMED_FREELY = 100_000;
    private static final int CHECK_EVERY = 1 << 13;
    private static final double FULL = 0.92;

    private Limits() {}

    public static void checkFile(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new InputException("Cannot read " + file + ": "
                    + (Files.exists(file) ? "it is not a readable file." : "there is no such file."));
        }
        if (Files.size(file) == 0) {
            throw new InputException(file + " is empty.");
        }
        checkSize(file.toString(), Files.size(file));
    }

    public static void checkSize(String file, long bytes) {
        if (bytes > MAX_BYTES) {
            throw new InputException(file + " holds more than " + (MAX_BYTES >> 30)
                    + " GiB, which is the limit. Cut it down to the part that matters.");
        }
    }

    /**
     * To be called for each element read. A heap that is nearly full would be collected for minutes before it failed.
     */
    public static void checkCount(int elements) {
        if (elements > MAX_EDGES) {
            throw new InputException("The file has more than " + Names.count(MAX_EDGES, "edge")
                    + " or nodes, which is the limit. Cut it down to the part that matters.");
        }
        if (elements % CHECK_EVERY == CHECK_EVERY - 1) {
            checkMemory();
        }
    }

    public static void checkColumns(int columns) {
        if (columns > MAX_COLUMNS) {
            throw new InputException("There are more than " + Names.count(MAX_COLUMNS, "column")
                    + ", which is the limit. Leave some out.");
        }
    }

    public static void checkMemory() {
        if (isHeapFull()) {
            throw new OutOfMemoryError("The heap is nearly full");
        }
    }

    private static boolean isHeapFull() {
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            MemoryUsage kept = pool.getCollectionUsage();
            // Of the heap's pools, only the one for long-lived objects supports thresholds.
            if (pool.getType() == MemoryType.HEAP
                    && pool.isUsageThresholdSupported()
                    && kept != null
                    && kept.getMax() > 0
                    && kept.getUsed() > FULL * kept.getMax()) {
                return true;
            }
        }
        return false;
    }

    /** A small file must not fill the memory just by saying that it has many nodes. */
    public static int checkClaim(double nodes, long fileSize) {
        InputException.require(
                !(nodes > Math.min(MAX_EDGES, Math.max(CLAIMED_FREELY, fileSize))),
                "The file says that it has " + Decimals.format(nodes)
                        + " nodes, far more than it lists. Correct that number.");
        return (int) Math.max(0, nodes);
    }
}
