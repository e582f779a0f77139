package org.gephi.plugins.interdiction.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiExampleTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));

    /** In a JVM with no options, and with neither the command line nor what only this module's tests need. */
    @Test
    void theExampleInTheDocsRunsWithoutAComplaint(@TempDir Path folder) throws Exception {
        String page = Files.readString(ROOT.resolve("docs/java-api.md"));
        Path source =
                Files.writeString(folder.resolve("Example.java"), page.replaceAll("(?s).*```java\n(.*?)```.*", "$1"));
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(masterfs|io-exporter-preview|test-classes|-tests.jar).*"))
                .collect(Collectors.joining(File.pathSeparator));
        Path errors = folder.resolve("errors");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        source.toString(),
                        ROOT.resolve("sample-graphs/ten-towns.gexf").toString())
                .redirectError(errors.toFile());
        command.environment().put("CLASSPATH", classPath);
        Process process = command.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(Files.readString(errors)).doesNotContain("Exception", "SEVERE", "WARNING");
        assertThat(printed).contains("grows from 9 to 15", "e6");
    }

    @Test
    void aProgramThatDependsOnUsNeedsNothingThatMavenCentralLacks() throws Exception {
        String waysToGephi =
                "//dependency[(groupId='org.gephi' or artifactId='interdiction-files') and not(scope='test')]";
        assertThat(XPathFactory.newDefaultInstance()
                        .newXPath()
                        .evaluate(
                                "count(" + waysToGephi + ") > 1 and not(" + waysToGephi
                                        + "[not(.//exclusion/artifactId='stax-utils')])",
                                DocumentBuilderFactory.newDefaultInstance()
                                        .newDocumentBuilder()
                                        .parse(ROOT.resolve("modules/graph/pom.xml")
                                                .toFile())))
                .isEqualTo("true");
    }
}
