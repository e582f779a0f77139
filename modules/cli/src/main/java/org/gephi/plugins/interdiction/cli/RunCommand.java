package org.gephi.plugins.interdiction.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.sheet.ImportRepairs;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.check.Finding;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.result.Indexing;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What all commands do: check, read, solve, write and print. */
abstract class RunCommand implements Callable<Integer> {
    static final String FOOTER =
            "%nNODE is an id, or a label that only one node has. VALUE is a column, or one number or"
                    + " 'inf'.%nExit status: 0 with an answer, 2 for bad input, 1 otherwise.";

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "FILE",
            description = "A network: GEXF, GraphML, CSV, XLSX, GML, Pajek, DOT, TNTP, .gephi and more; also zipped.")
    private Path file = Path.of("");

    @Mixin
    Help help = new Help();

    @Mixin
    GameOptions game = new GameOptions();

    @Mixin
    private TripOptions trips = new TripOptions();

    @Mixin
    private ProtectionOptions protection = new ProtectionOptions();

    @Mixin
    private NetworkOptions network = new NetworkOptions();

    @Mixin
    private FileOptions reading = new FileOptions();

    @Option(
            names = {"-o", "--output"},
            order = 50,
            paramLabel = "FILE",
            description = "Repeatable: .gexf .graphml .csv .nodes.csv .trips.csv .gephi .html .svg .pdf .png .lp .mps")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--highlight",
            order = 51,
            negatable = true,
            description = "Colour the result. Default: in pictures and .gephi, not in .gexf or .graphml.")
    private @Nullable Boolean highlight;

    @Option(
            names = "--pull-together",
            order = 52,
            description = "Write Weight so that a layout pulls the plan and the path together.")
    private boolean pullTogether;

    @Option(
            names = "--node-label",
            order = 54,
            paramLabel = "COLUMN",
            description = "What nodes are called. Default: label, name or ref.")
    private String nodeLabel = "";

    @Option(names = "--edge-label", order = 54, paramLabel = "COLUMN", description = "The same for edges.")
    private String edgeLabel = "";

    @Option(names = "--json", order = 53, description = "Print one JSON object instead of the summary.")
    private boolean json;

    /** Adds the command's own question. */
    abstract void ask(Settings settings);

    Settings settings() {
        Settings settings = new Settings();
        ask(settings);
        game.addTo(settings);
        trips.addTo(settings);
        protection.addTo(settings);
        settings.reading = reading.toReadOptions();
        network.addTo(settings);
        if (settings.who == Settings.Who.TRIP_FILE && settings.tripColumns.sheet.isEmpty()) {
            // Where the network offers no choice, the sheet that is meant is that of the trips.
            settings.reading.onNeedlessRelation = name -> settings.tripColumns.sheet = settings.reading.relation;
        }
        settings.undirected = settings.reading.undirected;
        settings.highlight = highlight == null || highlight;
        settings.pullTogether = pullTogether;
        settings.nodeLabel = nodeLabel;
        settings.edgeLabel = edgeLabel;
        return settings;
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        Interruption interruption = ((Main) spec.root().userObject()).interruption;
        Settings settings = settings();
        Question question = new Question(settings);
        Outputs outputs = new Outputs(files, question, Boolean.TRUE.equals(highlight));
        List<String> warnings = new ArrayList<>();
        settings.reading.keepsText = outputs.needTypedText();
        settings.reading.indexes = outputs.indexing() != Indexing.NONE;

        Workspace workspace;
        try (ProgressLine line = new ProgressLine(err)) {
            settings.reading.progress =
                    line.step("reading " + TextSummary.printable(String.valueOf(file.getFileName())));
            workspace = GraphFiles.open(file, settings.reading, warnings::add);
        }
        warnings.forEach(warning -> err.println("interdict: warning: " + TextSummary.printable(warning)));
        Overwrites overwrites = new Overwrites(file, settings, question, Boolean.TRUE.equals(highlight));
        for (Path output : files) {
            overwrites.check(output, !warnings.stream().allMatch(ImportRepairs::onlyAdds));
        }
        if (!GraphFiles.isProject(file)) {
            WorkspaceState.of(workspace).setOrigin(settings.reading.arguments(file));
        }
        Results results = new Results(workspace);
        Study study = results.prepare(question);
        for (Finding finding : study.findings()) {
            warnings.add(finding.forCommandLine());
            err.println("interdict: warning: " + TextSummary.printable(finding.forCommandLine()));
        }
        outputs.check(study, results);
        study.forecast().ifPresent(forecast -> err.println("interdict: " + forecast + " (See --sample.)"));
        err.flush();
        Answer answer;
        interruption.startSolving();
        try (ProgressLine progress = new ProgressLine(err)) {
            answer = study.solve(interruption::hasHappened, progress::show, progress::showShare);
        } catch (InputException e) {
            if (!interruption.hasHappened()) {
                throw e;
            }
            spec.commandLine()
                    .getOut()
                    .println(json ? JsonAnswer.cancelledWithoutPlan(e.getMessage()) : e.getMessage());
            return 0;
        }
        List<String> soFar = List.copyOf(warnings);
        if (interruption.startWriting(
                () -> print(answer, soFar, List.of("cancelled, so not every file was written.")))) {
            List<String> notes;
            try (ProgressLine line = new ProgressLine(err)) {
                notes = new ArrayList<>(outputs.write(study, answer, workspace, settings, warnings, line));
            } finally {
                interruption.stopWriting();
            }
            notes.addAll(outputs.failures());
            warnings.addAll(notes);
            print(answer, warnings, notes);
        } else {
            print(answer, warnings, List.of("cancelled, so no file was written."));
        }
        return outputs.failures().isEmpty() ? 0 : Failures.FAILED;
    }

    private void print(Answer answer, List<String> warnings, List<String> aboutFiles) {
        aboutFiles.stream()
                .filter(note -> !files.isEmpty())
                .forEach(note -> spec.commandLine().getErr().println("interdict: " + note));
        spec.commandLine().getOut().println(json ? JsonAnswer.of(answer, warnings) : TextSummary.of(answer));
    }
}
