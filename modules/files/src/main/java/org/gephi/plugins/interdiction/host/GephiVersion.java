package org.gephi.plugins.interdiction.host;

import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.gephi.io.processor.spi.Processor;
import org.openide.util.Lookup;

/** All that differs between Gephi 0.10 and 0.11. We are built against 0.10, so the rest is reached by reflection. */
public final class GephiVersion {
    private static final String CONTROLLER = "org.gephi.visualization.api.VisualizationController";
    private static final String MODEL = "org.gephi.visualization.api.VisualizationModel";
    private static final String COLOR_MODE = "org.gephi.visualization.api.EdgeColorMode";

    private GephiVersion() {}

    /** A listener for one kind of event, whose method returns nothing in 0.10, and in 0.11 that the event was used. */
    public static <T> T listener(Class<T> type, Consumer<Object> onEvent) {
        Object identity = new Object();
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(identity);
                    }
                    ExceptionGuard.run(() -> onEvent.accept(arguments[0]));
                    return true;
                }));
    }

    /** Runs an import processor, whose method returns nothing in 0.10, and the workspaces in 0.11. */
    public static void process(Processor processor) {
        try {
            Processor.class.getMethod("process").invoke(processor);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "Gephi could not take the graph", Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    /** Whether the Overview ignores the edges' own colours in all modes but one, as it does from 0.11 on. */
    public static boolean hasEdgeColorModes() {
        return find(COLOR_MODE).isPresent()
                && find(CONTROLLER).map(Lookup.getDefault()::lookup).isPresent();
    }

    /** Gives the name of the current workspace's mode to a function, and sets the mode that it returns. */
    public static void changeEdgeColorMode(UnaryOperator<String> change) {
        try {
            Class<?> controllerType = find(CONTROLLER).orElseThrow();
            Class<?> modeType = find(COLOR_MODE).orElseThrow();
            Object controller = Lookup.getDefault().lookup(controllerType);
            Object model = controllerType.getMethod("getModel").invoke(controller);
            Enum<?> mode = (Enum<?>)
                    find(MODEL).orElseThrow().getMethod("getEdgeColorMode").invoke(model);
            controllerType
                    .getMethod("setEdgeColorMode", modeType)
                    .invoke(
                            controller,
                            modeType.getField(change.apply(mode.name())).get(null));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot set the Overview's edge colours", e);
        }
    }

    /** A class of any of Gephi's modules, if this Gephi has it. */
    public static Optional<Class<?>> find(String name) {
        try {
            return Optional.of(Objects.requireNonNullElse(
                            Lookup.getDefault().lookup(ClassLoader.class), GephiVersion.class.getClassLoader())
                    .loadClass(name));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
