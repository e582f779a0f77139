package org.gephi.plugins.interdiction.mip;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.mip.LinearModel;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.run.Control;

/** Runs each model in a new process on this Java runtime, and watches that it stays alive and keeps to its time. */
public final class OrToolsProcess implements MipSolver {
    private static final Logger LOG = Logger.getLogger(OrToolsProcess.class.getName());
    private static final long POLL_MILLIS = 20;

    /** Five seconds, counted in polls so that time spent suspended, as by Ctrl-Z, is not the child's silence. */
    private static final int SILENT_POLLS = 250;

    private static final double STOPPING_SECONDS = 0.3;
    private static final String ENDED = "@ended";
    private static final Path SHELL = Path.of("/bin/sh");

    private final Path cache;
    private final List<String> javaOptions;

    public OrToolsProcess() {
        this(NativeLibrary.defaultCache(), List.of());
    }

    OrToolsProcess(Path cache, List<String> javaOptions) {
        this.cache = cache;
        this.javaOptions = javaOptions;
    }

    @Override
    public Claim solve(LinearModel model, Control control) throws IOException {
        Process child = start();
        BlockingQueue<String> replies = new LinkedBlockingQueue<>();
        CountDownLatch stop = new CountDownLatch(1);
        // Pipes block for ever if the child hangs, so each has a thread, which ends when the child is killed.
        daemon(() -> send(model, control, child.getOutputStream(), stop));
        daemon(() -> receive(child.getInputStream(), replies));
        try {
            return await(replies, control, stop);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Claim.none();
        } finally {
            stop.countDown();
            child.toHandle().destroyForcibly();
            child.onExit().completeOnTimeout(child, 1, TimeUnit.SECONDS).join().destroyForcibly();
        }
    }

    private Process start() throws IOException {
        try {
            List<Path> classPath = ClassPath.ofChild();
            // Relative paths keep the user's folder names off the command line, where Windows mangles foreign letters.
            Path folder = Objects.requireNonNull(classPath.get(0).getParent());
            List<String> command = new ArrayList<>();
            if (Files.isExecutable(SHELL)) {
                // Ctrl-C goes to every process of a terminal. The child must outlive it, to hand in its best plan.
                command.addAll(List.of(SHELL.toString(), "-c", "trap '' INT; exec \"$@\"", "sh"));
            }
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.addAll(List.of(
                    "-XX:+IgnoreUnrecognizedVMOptions",
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1",
                    "-XX:-UsePerfData",
                    "-XX:+SuppressFatalErrorMessage",
                    "-XX:-CreateCoredumpOnCrash"));
            command.addAll(javaOptions);
            command.add("-cp");
            command.add(classPath.stream()
                    .map(entry -> (Objects.equals(entry.getRoot(), folder.getRoot()) ? folder.relativize(entry) : entry)
                            .toString())
                    .collect(Collectors.joining(File.pathSeparator)));
            command.add(ChildMain.class.getName());
            return new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            throw new IOException("could not be started (" + e.getMessage() + ")", e);
        }
    }

    private static Claim await(BlockingQueue<String> replies, Control control, CountDownLatch stop)
            throws IOException, InterruptedException {
        int silence = 0;
        double giveUp = Double.POSITIVE_INFINITY;
        while (control.seconds() < giveUp) {
            String reply = replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (control.isStopped() && stop.getCount() > 0) {
                stop.countDown();
                giveUp = control.seconds() + STOPPING_SECONDS;
            }
            if (reply == null) {
                if (++silence > SILENT_POLLS) {
                    throw new IOException("stopped responding");
                }
            } else if (reply.startsWith(ChildProtocol.ANSWER)) {
                return ChildProtocol.parse(reply);
            } else if (reply.startsWith(ChildProtocol.FAILURE)) {
                throw new IOException(reply.substring(ChildProtocol.FAILURE.length()));
            } else if (reply.equals(ENDED)) {
                // A signal that ends both processes may reach the child first.
                Thread.sleep((long) (1000 * STOPPING_SECONDS));
                if (!control.isCancelled()) {
                    throw new IOException("crashed");
                }
                break;
            } else {
                silence = 0;
            }
        }
        return Claim.none();
    }

    private void send(LinearModel model, Control control, OutputStream stream, CountDownLatch stop) {
        try {
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream, 1 << 16));
            out.writeUTF(cache.toString());
            out.writeLong(System.currentTimeMillis() + (long) (1000 * Math.min(control.secondsLeft(), 1e9)));
            ChildProtocol.writeModel(model, out);
            out.flush();
            stop.await();
            out.write(0);
            out.flush();
        } catch (IOException | InterruptedException e) {
            LOG.log(Level.FINE, "The solver's process has gone", e);
        }
    }

    private static void receive(InputStream stream, BlockingQueue<String> replies) {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (line.indexOf('@') >= 0) {
                    replies.add(line.substring(line.indexOf('@')));
                } else {
                    LOG.fine(line);
                }
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The solver's process has gone", e);
        }
        replies.add(ENDED);
    }

    private static void daemon(Runnable task) {
        Thread thread = new Thread(task, "Interdiction pipe");
        thread.setDaemon(true);
        thread.start();
    }
}
