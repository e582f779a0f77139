package org.gephi.plugins.interdiction.host;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;

/** Calls what is not in the API of both Gephis. */
final class Reflection {
    private Reflection() {}

    /** For a method that returns nothing, gives the target. An enum's constant may be given by its name. */
    static Object call(Object target, String name, Object... arguments) {
        try {
            Method method = Arrays.stream(target.getClass().getMethods())
                    .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                    .findAny()
                    .orElseThrow(() -> new NoSuchMethodException(name));
            boolean isNamed = arguments.length == 1 && method.getParameterTypes()[0].isEnum();
            Object[] values = isNamed
                    ? new Object[] {
                        method.getParameterTypes()[0]
                                .getField((String) arguments[0])
                                .get(null)
                    }
                    : arguments;
            return Objects.requireNonNullElse(method.invoke(target, values), target);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot reach the Overview's " + name, e);
        }
    }

    static float number(Object target, String name) {
        return ((Number) call(target, name)).floatValue();
    }
}
