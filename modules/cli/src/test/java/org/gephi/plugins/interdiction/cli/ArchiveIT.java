package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the command-line archive carries in lib/, once that has been filled. */
class ArchiveIT {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final Path BUILT = ROOT.resolve("modules/cli/target");

    private static File[] jars() {
        return BUILT.resolve("lib").toFile().listFiles();
    }

    @Test
    void theNoticeIsThatOfTheDependencyTree() throws IOException {
        assertThat(Files.readAllLines(ROOT.resolve("NOTICE")))
                .as("copy modules/cli/target/NOTICE over it")
                .isEqualTo(Files.readAllLines(BUILT.resolve("NOTICE")));
    }

    @Test
    void theNoticeNamesEveryJar() throws IOException {
        String notice = Files.readString(ROOT.resolve("NOTICE")).replace(':', '-');
        assertThat(jars())
                .hasSizeGreaterThan(100)
                .allMatch(jar -> jar.getName().startsWith("interdiction-")
                        || notice.contains(jar.getName().replace(".jar", "")));
    }

    @Test
    void everyLicenceInTheNoticeHasItsText() throws IOException {
        List<String> lines = Files.readAllLines(ROOT.resolve("NOTICE"));
        List<String> licences = IntStream.range(1, lines.size())
                .filter(i -> lines.get(i).matches(" +\\S+:\\S+:\\S+")
                        && !lines.get(i - 1).startsWith(" "))
                .mapToObj(i -> lines.get(i - 1).split(" or "))
                .flatMap(Arrays::stream)
                .collect(Collectors.toList());
        assertThat(licences)
                .contains("CDDL-1.0")
                .allMatch(name -> name.equals("Apache-2.0") || Files.exists(ROOT.resolve("licenses/" + name + ".txt")));
    }

    @Test
    void nothingWhoseTermsForbidMilitaryUseIsThere() throws IOException {
        List<String> entries = new ArrayList<>();
        for (File jar : jars()) {
            try (ZipFile zip = new ZipFile(jar)) {
                zip.stream().map(ZipEntry::getName).forEach(entries::add);
            }
        }
        assertThat(entries.stream().filter(name -> name.matches("hep/.*|.*/BitVector.class")))
                .containsExactly("cern/colt/bitvector/BitVector.class");
    }

    @Test
    void theJarsAloneAnswerAQuestion() throws IOException, InterruptedException {
        assertThat(answer(new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        BUILT.resolve("lib") + File.separator + "*",
                        Main.class.getName())))
                .containsIgnoringCase("it is proved");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherStartsFromAnArchiveOfClassesAndDoesWithoutOne(@TempDir Path cache)
            throws IOException, InterruptedException {
        Path log = cache.resolve("loaded.log");
        assertThat(answer(launcher(cache, "-Xlog:class+load:file=" + log))).startsWith("Placing 2 sensors");
        assertThat(Files.readString(log))
                .containsPattern("RouteSearch source: shared objects")
                .containsPattern("picocli.CommandLine source: shared objects")
                .doesNotContain("org.gephi.appearance");
        try (Stream<Path> files = Files.list(cache.resolve("network-interdiction"))) {
            Path archive = files.filter(file -> file.toString().endsWith(".jsa"))
                    .findAny()
                    .orElseThrow();
            // Its head stays whole, so only a checksum can tell.
            byte[] bytes = Files.readAllBytes(archive);
            Arrays.fill(bytes, bytes.length / 10, bytes.length, (byte) 7);
            Files.delete(archive);
            Files.write(archive, bytes);
        }
        assertThat(answer(launcher(cache, "-XX:+UseSerialGC -Xmx200m"))).startsWith("Placing 2 sensors");
        // A file is no folder, so nothing can be kept there.
        assertThat(answer(launcher(log, ""))).startsWith("Placing 2 sensors");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theManualsSweepFromPythonGivesItsTable(@TempDir Path folder) throws IOException, InterruptedException {
        Path python = Path.of("/usr/bin/python3");
        Assumptions.assumeTrue(
                Files.exists(python)
                        && new ProcessBuilder(python.toString(), "-c", "import networkx, pandas")
                                        .start()
                                        .waitFor()
                                == 0,
                "It needs Python with NetworkX and pandas.");
        Files.writeString(
                folder.resolve("sweep.py"),
                Files.readString(ROOT.resolve("docs/command-line.md"))
                        .split("```python\n")[1]
                        .split("```")[0]);
        Files.writeString(folder.resolve("interdict"), "#!/bin/sh\nexec sh \"$LAUNCHER\" \"$@\"\n")
                .toFile()
                .setExecutable(true);
        // A file is no folder, so no archive of classes is made.
        ProcessBuilder sweep = launcher(folder.resolve("sweep.py"), "");
        sweep.environment().put("LAUNCHER", sweep.command().get(1));
        sweep.environment().merge("PATH", folder.toString(), (path, own) -> own + File.pathSeparator + path);

        Process process = sweep.command(python.toString(), "sweep.py")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsPattern("1 +optimal +1875 +Valjean\n")
                .containsPattern("3 +optimal +1099 +Valjean, Fantine, Javert");
    }

    private static ProcessBuilder java(String option, String words, Path folder) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "--add-opens=java.base/java.net=ALL-UNNAMED",
                "-cp",
                BUILT.resolve("lib") + File.separator + "*",
                Main.class.getName()));
        command.addAll(List.of(words.split(" ")));
        return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    }

    @Test
    void aMissingTemporaryFolderIsNamedBeforeSolving(@TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("in.csv"), "Source,Target\na,b\n");
        Process process = java("-Djava.io.tmpdir=" + folder.resolve("gone"), "rank in.csv -o a.pdf", folder)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("the temporary folder")
                .doesNotContain("\tat ");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptionWhileWritingAProjectPrintsTheAnswerAndLeavesNoFile(@TempDir Path folder)
            throws IOException, InterruptedException {
        Files.write(
                folder.resolve("in.csv"),
                IntStream.range(0, 30_000).mapToObj(i -> i + "," + (i + 1)).collect(Collectors.toList()));
        Process process = java(
                        "-Djava.io.tmpdir=" + folder,
                        "solve in.csv --source 0 --sink 9 --budget 1 -o out.gephi",
                        folder)
                .start();
        while (process.isAlive()
                && Arrays.stream(folder.toFile().list()).noneMatch(name -> name.contains(".gephi_temp"))) {
            Thread.sleep(2);
        }
        process.toHandle().destroy();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsIgnoringCase("it is proved");
        assertThat(process.waitFor()).isZero();
        assertThat(folder.toFile().list()).isSubsetOf("in.csv", "out.gephi");
    }

    private static ProcessBuilder launcher(Path cache, String options) {
        ProcessBuilder launcher = new ProcessBuilder(
                "sh", ROOT.resolve("modules/cli/src/main/scripts/interdict").toString());
        launcher.environment()
                .putAll(Map.of(
                        "INTERDICT_LIB",
                        BUILT.resolve("lib").toString(),
                        "INTERDICT_PREPARE",
                        "now",
                        "XDG_CACHE_HOME",
                        cache.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        options));
        return launcher;
    }

    private static String answer(ProcessBuilder command) throws IOException, InterruptedException {
        command.command()
                .addAll(List.of(
                        "solve",
                        ROOT.resolve("sample-graphs/china-rail.gexf").toString(),
                        "--source=Urumqi",
                        "--sink=Beijing",
                        "--budget=10"));
        Process process = command.redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
