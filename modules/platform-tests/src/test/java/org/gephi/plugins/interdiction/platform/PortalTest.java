package org.gephi.plugins.interdiction.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** The folder for the gephi-plugins repository, held against what gephi-maven-plugin validates and reads. */
class PortalTest {
    private static final Path MODULES = Path.of(System.getProperty("project.root"), "modules");
    private static final Path FOLDER = MODULES.resolve("plugin/target/portal/NetworkInterdiction");

    private static List<String> select(Path module, String path) throws Exception {
        NodeList found = (NodeList) XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .parse(module.resolve("pom.xml").toFile()),
                        XPathConstants.NODESET);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent())
                .collect(Collectors.toList());
    }

    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .collect(Collectors.toList());
        }
    }

    @Test
    void takesGephisVersionFromThePortalsParentAndItsOwnFromOurs() throws Exception {
        assertThat(select(FOLDER, "//parent/artifactId")).containsExactly("gephi-plugin-parent");
        assertThat(select(FOLDER, "//gephi.version | //dependency[groupId='org.gephi']/version"))
                .isEmpty();
        // The portal ignores a plugin of another minor version than its own, which SignaturesTest holds the sources
        // against.
        String minor = select(FOLDER, "//parent/version").get(0).replaceAll("\\.\\d+$", "");
        assertThat(minor).isNotEqualTo("0.10");
        assertThat(MODULES.resolve("plugin/src/test/resources/gephi-" + minor + ".txt"))
                .exists();
        assertThat(select(FOLDER, "/project/version")).isEqualTo(select(MODULES.getParent(), "//revision"));
    }

    @Test
    void namesItsAuthorLicenceAndSource() throws Exception {
        assertThat(select(FOLDER, "//author | //licenseName")).hasSize(2).noneMatch(String::isBlank);
        assertThat(FOLDER.resolve(select(FOLDER, "//licenseFile").get(0)))
                .hasSameTextualContentAs(MODULES.resolveSibling("LICENSE"));
        assertThat(select(FOLDER, "//sourceCodeUrl").get(0)).startsWith("https://");
    }

    @Test
    void isTheSameModuleAsOursWithEverySourceAndLibrary() throws Exception {
        String identity = "/project/artifactId | //codeNameBase | //publicPackage | //licenseName";
        assertThat(select(FOLDER, identity))
                .containsExactlyInAnyOrderElementsOf(select(MODULES.resolve("plugin"), identity));
        for (String module : List.of("core", "mip", "files", "graph", "plugin")) {
            assertThat(filesIn(FOLDER.resolve("src/main"))).containsAll(filesIn(MODULES.resolve(module + "/src/main")));
            assertThat(select(FOLDER, "//dependency/artifactId"))
                    .containsAll(select(
                            MODULES.resolve(module),
                            // SQLite and stax-utils come with Gephi.
                            "//dependency[not(scope='test') and not(contains(groupId,'interdiction'))"
                                    + " and not(artifactId='sqlite-jdbc' or artifactId='stax-utils')]/artifactId"));
        }
        assertThat(filesIn(FOLDER.resolve("src/main/resources")))
                .contains("META-INF/NOTICE", "org/gephi/plugins/interdiction/plugin/panel/samples/china-rail.gexf");
    }

    @Test
    void namesEveryJarThatOurNbmCarries() throws Exception {
        List<String> libraries = filesIn(MODULES.resolve("plugin/target/nbm/clusters")).stream()
                .filter(file -> file.contains("/modules/ext/"))
                .map(file -> file.replaceAll(".*/|\\.jar$", ""))
                .filter(name -> !name.startsWith("interdiction-"))
                .collect(Collectors.toList());
        assertThat(libraries).contains("ortools-win32-x86-64");
        assertThat(select(FOLDER, "//dependency[not(scope)]/artifactId")).containsAll(libraries);
    }

    @Test
    void needsNothingAroundIt() throws Exception {
        assertThat(Files.readString(FOLDER.resolve("pom.xml"))).doesNotContain("..", "${", "interdiction-");
        // The portal shows the README on a page of its own, where a relative link leads nowhere.
        assertThat(Files.readString(FOLDER.resolve("README.md")))
                .isNotBlank()
                .doesNotContainPattern("]\\((?!https://)");
    }

    @Test
    void hasItsBrandingAndPictures() throws IOException {
        Properties branding = new Properties();
        try (InputStream manifest = Files.newInputStream(FOLDER.resolve("src/main/nbm/manifest.mf"));
                Reader bundle = Files.newBufferedReader(FOLDER.resolve("src/main/resources")
                        .resolve(new Manifest(manifest)
                                .getMainAttributes()
                                .getValue("OpenIDE-Module-Localizing-Bundle")))) {
            branding.load(bundle);
        }
        assertThat(List.of("Name", "Short-Description", "Long-Description"))
                .noneMatch(
                        key -> branding.getProperty("OpenIDE-Module-" + key, "").isBlank());
        assertThat(branding.getProperty("OpenIDE-Module-Display-Category"))
                .as("one of the portal's categories")
                .isEqualTo("Metric");
        assertThat(filesIn(FOLDER.resolve("src/img"))).hasSize(4).allSatisfy(name -> {
            assertThat(name).doesNotContain(" ");
            assertThat(ImageIO.read(FOLDER.resolve("src/img").resolve(name).toFile()))
                    .isNotNull();
        });
    }
}
