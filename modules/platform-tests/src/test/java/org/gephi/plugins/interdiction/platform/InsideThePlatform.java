package org.gephi.plugins.interdiction.platform;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netbeans.junit.NbTestCase;
import org.openide.util.Lookup;

/** The built NBM in the real module system. Neither it nor Gephi is on this test's class path, hence the reflection. */
public class InsideThePlatform extends NbTestCase {
    private static final String PLUGIN = "org.gephi.plugins.interdiction.";

    public InsideThePlatform(String name) {
        super(name);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Lookup.getDefault().lookup(ClassLoader.class).loadClass(name);
    }

    private static List<Object> ours(String service) throws ClassNotFoundException {
        return Lookup.getDefault().lookupAll(type(service)).stream()
                .filter(found -> found.getClass().getName().startsWith(PLUGIN))
                .collect(Collectors.toList());
    }

    private static Object call(Object target, String name, Object... arguments) throws ReflectiveOperationException {
        for (Method method : target.getClass().getMethods()) {
            Class<?>[] types = method.getParameterTypes();
            if (method.getName().equals(name)
                    && types.length == arguments.length
                    && IntStream.range(0, types.length).allMatch(i -> types[i].isInstance(arguments[i]))) {
                method.setAccessible(true);
                return method.invoke(target, arguments);
            }
        }
        throw new NoSuchMethodException(name);
    }

    public void testLookupFindsEveryPart() throws Exception {
        assertEquals(3, ours("org.gephi.statistics.spi.StatisticsBuilder").size());
        assertEquals(3, ours("org.gephi.statistics.spi.StatisticsUI").size());
        assertEquals(1, ours("org.gephi.tools.spi.Tool").size());
        assertEquals(7, ours("org.gephi.visualization.spi.GraphContextMenuItem").size());
        assertEquals(
                4, ours("org.gephi.datalab.spi.edges.EdgesManipulatorBuilder").size());
        assertEquals(1, ours("org.gephi.layout.spi.LayoutBuilder").size());
        assertEquals(7, ours("org.gephi.filters.spi.FilterBuilder").size());
        assertEquals(2, ours("org.gephi.preview.spi.Renderer").size());
        assertEquals(
                1, ours("org.gephi.project.spi.WorkspacePersistenceProvider").size());
        assertNotSame(getClass().getClassLoader(), type(PLUGIN + "api.Plan").getClassLoader());
    }

    public void testSolvesWithTheBundledOrTools() throws Exception {
        call(Lookup.getDefault().lookup(type("org.gephi.project.api.ProjectController")), "newProject");
        Object model = call(Lookup.getDefault().lookup(type("org.gephi.graph.api.GraphController")), "getGraphModel");
        Object previous = null;
        for (String id : List.of("s", "a", "b", "t")) {
            Object node = call(call(model, "factory"), "newNode", id);
            call(call(model, "getGraph"), "addNode", node);
            if (previous != null) {
                call(call(model, "getGraph"), "addEdge", call(call(model, "factory"), "newEdge", previous, node));
            }
            previous = node;
        }
        Object settings = type(PLUGIN + "graph.option.Settings")
                .getConstructor(Map.class)
                .newInstance(Map.of(
                        "source",
                        List.of("s"),
                        "sink",
                        List.of("t"),
                        "budget",
                        List.of("2"),
                        "cost-effect",
                        List.of("delay"),
                        "delay",
                        List.of("5"),
                        "method",
                        List.of("mip")));
        Object statistic = call(
                ours("org.gephi.statistics.spi.StatisticsBuilder").stream()
                        .filter(type(PLUGIN + "graph.statistic.InterdictionBuilder")::isInstance)
                        .findAny()
                        .orElseThrow(),
                "getStatistics");
        call(statistic, "setSettings", settings);
        call(statistic, "execute", model);
        String report = (String) call(statistic, "getReport");
        assertTrue(report, report.contains("grows from 3 to 13") && report.contains("It is proved"));
        assertFalse(report, report.contains("built-in engine"));
    }
}
