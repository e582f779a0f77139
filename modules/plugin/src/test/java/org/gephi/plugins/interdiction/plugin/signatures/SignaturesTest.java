package org.gephi.plugins.interdiction.plugin.signatures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Node;
import org.gephi.tools.spi.NodeClickEventListener;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** All that the NBM calls and implements, against what each Gephi has. {@code -Dgephi.home=DIR} lists a 0.11 anew. */
class SignaturesTest {
    private static final Path MODULES = Path.of(System.getProperty("project.root"), "modules");
    private static final Path LISTING = MODULES.resolve("plugin/src/test/resources/gephi-0.11.txt");
    private static final String VIEW = "org/gephi/visualization/api/";

    /** The reflection of GephiVersion and StatisticsRow. */
    private static final List<List<String>> REFLECTED = List.of(
            List.of(VIEW + "VisualizationController", "getModel()L" + VIEW + "VisualizationModel;"),
            List.of(VIEW + "VisualizationController", "setEdgeColorMode(L" + VIEW + "EdgeColorMode;)V"),
            List.of(VIEW + "VisualizationModel", "getEdgeColorMode()L" + VIEW + "EdgeColorMode;"),
            List.of(VIEW + "EdgeColorMode", "SELF:L" + VIEW + "EdgeColorMode;"),
            List.of("org/gephi/io/processor/spi/Processor", "process()[Lorg/gephi/project/api/Workspace;"),
            List.of("org/gephi/tools/spi/NodeClickEventListener", "clickNodes([Lorg/gephi/graph/api/Node;)Z"),
            List.of(
                    "org/gephi/desktop/statistics/api/StatisticsControllerUI",
                    "execute(Lorg/gephi/statistics/spi/Statistics;)V"));

    private static Stream<Path> files(Path folder, String ending) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).collect(Collectors.toList()).stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Set<String> faults(Signatures gephi, Stream<Path> classes) throws IOException {
        Set<String> faults = new TreeSet<>();
        for (Path file : classes.collect(Collectors.toList())) {
            ClassNode ours = Signatures.parse(new ByteArrayInputStream(Files.readAllBytes(file)));
            Stream.concat(Stream.of(ours.superName), ours.interfaces.stream())
                    .filter(parent -> !gephi.exists(parent))
                    .forEach(parent -> faults.add("There is no " + parent));
            if ((ours.access & Opcodes.ACC_ABSTRACT) == 0) {

                gephi.members(ours.name, "needs")
                        .filter(method -> !gephi.hasBody(ours.name, method))
                        .forEach(method -> faults.add(ours.name + " lacks " + method));
            }
            for (MethodNode method : ours.methods) {
                for (AbstractInsnNode step : method.instructions) {
                    references(step)
                            .filter(use -> !use.get(0).startsWith("[") && !gephi.declares(use.get(0), use.get(1)))
                            .forEach(use -> faults.add(ours.name + " uses " + use));
                }
            }
        }
        return faults;
    }

    /** Pairs of a type and a member. A lambda refers to the method that it implements, and to the one that it calls. */
    private static Stream<List<String>> references(AbstractInsnNode step) {
        if (step instanceof MethodInsnNode) {
            MethodInsnNode call = (MethodInsnNode) step;
            return Stream.of(List.of(call.owner, call.name + call.desc));
        } else if (step instanceof FieldInsnNode) {
            FieldInsnNode field = (FieldInsnNode) step;
            return Stream.of(List.of(field.owner, field.name + ":" + field.desc));
        } else if (step instanceof InvokeDynamicInsnNode
                && ((InvokeDynamicInsnNode) step).bsm.getOwner().endsWith("LambdaMetafactory")) {
            InvokeDynamicInsnNode lambda = (InvokeDynamicInsnNode) step;
            Handle body = (Handle) lambda.bsmArgs[1];
            return Stream.of(
                    List.of(Type.getReturnType(lambda.desc).getInternalName(), lambda.name + lambda.bsmArgs[0]),
                    List.of(body.getOwner(), body.getName() + body.getDesc()));
        }
        return Stream.empty();
    }

    private static Stream<Path> nbm() {
        return Stream.of("files", "graph", "plugin")
                .flatMap(module -> files(MODULES.resolve(module + "/target/classes"), ".class"));
    }

    @Test
    void theNbmFitsGephi010() throws IOException {
        assertThat(faults(Signatures.of(getClass().getClassLoader()), nbm())).isEmpty();
    }

    @Test
    void theNbmFitsGephi011() throws IOException {
        String home = System.getProperty("gephi.home");
        List<URL> jars = new ArrayList<>();
        for (Path jar :
                home == null ? List.<Path>of() : files(Path.of(home), ".jar").collect(Collectors.toList())) {
            jars.add(jar.toUri().toURL());
        }
        try (URLClassLoader installed = new URLClassLoader(jars.toArray(URL[]::new), null)) {
            Signatures gephi = home == null ? Signatures.ofListing(LISTING) : Signatures.of(installed);
            assertThat(faults(gephi, nbm()))
                    .as("a type that is new to the NBM must be listed with -Dgephi.home")
                    .isEmpty();
            assertThat(REFLECTED).allMatch(use -> gephi.declares(use.get(0), use.get(1)));
            if (home != null) {
                gephi.writeListing(LISTING);
            }
        }
    }

    @Test
    void aListenerWrittenFor010IsCaught() throws IOException {
        assertThat(faults(
                        Signatures.ofListing(LISTING),
                        files(MODULES.resolve("plugin/target/test-classes"), "$Clicks.class")))
                .hasSize(2)
                .allMatch(fault -> fault.contains("clickNodes"));
    }

    static final class Clicks implements NodeClickEventListener {
        static final NodeClickEventListener LAMBDA = nodes -> {};

        @Override
        public void clickNodes(Node[] nodes) {}
    }
}
