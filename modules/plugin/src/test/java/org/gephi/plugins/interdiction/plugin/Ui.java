package org.gephi.plugins.interdiction.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.gephi.plugins.interdiction.host.Background;

/** Works real Swing components, by their names, on the Swing thread. */
public final class Ui {
    private Ui() {}

    public static <T> T get(Callable<T> read) {
        FutureTask<T> task = new FutureTask<>(read);
        SwingUtilities.invokeLater(task);
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Then lets the short background tasks finish. */
    public static void act(Runnable action) {
        get(Executors.callable(action));
        for (int round = 0; round < 3; round++) {
            CompletableFuture.runAsync(() -> {}, Background::run).join();
            get(() -> true);
        }
    }

    /** The test's own time limit ends a wait in vain. */
    public static void await(Callable<Boolean> condition) {
        while (!get(condition)) {
            LockSupport.parkNanos(5_000_000);
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
        }
    }

    public static Stream<Component> all(Component parent) {
        return Stream.concat(
                Stream.of(parent),
                parent instanceof Container
                        ? Arrays.stream(((Container) parent).getComponents()).flatMap(Ui::all)
                        : Stream.empty());
    }

    public static <C> C find(Component root, String name, Class<C> type) {
        return type.cast(all(root)
                .filter(part -> name.equals(part.getName()))
                .findFirst()
                .orElseThrow());
    }

    /** And presses Enter. */
    public static void type(Component root, String name, String text) {
        act(() -> {
            Component part = find(root, name, Component.class);
            JTextField field = (JTextField)
                    (part instanceof JComboBox
                            ? ((JComboBox<?>) part).getEditor().getEditorComponent()
                            : part);
            field.setText(text);
            field.postActionEvent();
        });
    }

    public static void click(Component root, String name) {
        act(() -> find(root, name, AbstractButton.class).doClick(0));
    }
}
