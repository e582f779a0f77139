package org.gephi.plugins.interdiction.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.gephi.plugins.interdiction.files.source.Progress;

/** How far reading, solving or writing is, on one line that is written over. Only where a person is watching. */
final class ProgressLine implements AutoCloseable {
    private static final long INTERVAL_MILLIS = 200;
    private static final int BAR = 30;

    private final PrintWriter err;
    private final Timer timer = new Timer("Interdiction progress", true);
    private volatile String latest = "";
    private volatile String bar = "";
    private int shown;
    private boolean closed;

    ProgressLine(PrintWriter err) {
        this.err = err;
        if (isTerminal()) {
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            print(latest);
                        }
                    },
                    INTERVAL_MILLIS,
                    INTERVAL_MILLIS);
        }
    }

    /** The Unix launcher knows; otherwise a console is the best sign. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22
    private static boolean isTerminal() {
        return Boolean.parseBoolean(
                System.getProperty("interdiction.terminal", String.valueOf(System.console() != null)));
    }

    void show(String words) {
        latest = bar + words;
    }

    /** The next words get a bar before them. */
    void showShare(double share) {
        int filled = (int) (share * BAR);
        bar = "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] ";
    }

    /** For reading or writing. A step that never says how far it is gets no bar. */
    Progress step(String words) {
        bar = "";
        show(words);
        return share -> {
            showShare(Math.min(1, share));
            show(words);
        };
    }

    private synchronized void print(String words) {
        if (!closed && shown + words.length() > 0) {
            err.print("\r" + words + " ".repeat(Math.max(0, shown - words.length())) + "\r");
            err.flush();
            shown = words.length();
        }
    }

    @Override
    public synchronized void close() {
        timer.cancel();
        print("");
        closed = true;
    }
}
