package org.gephi.plugins.interdiction.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.sheet.ImportRepairs;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.output.Outputs;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Indexing;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.project.api.Workspace;

/** What all commands do: check, read, solve, write and print. */
final class RunCommand {
    /** A sentence for each file that could not be written. */
    final List<String> failures = new ArrayList<>();

    private final Path file;
    private final Settings settings;
    private final List<Path> files;
    private final PrintWriter out;
    private final PrintWriter err;
    private final List<String> warnings = new ArrayList<>();

    RunCommand(Path file, Settings settings, PrintWriter out, PrintWriter err) {
        this.file = file;
        this.settings = settings;
        this.out = out;
        this.err = err;
        files = settings.get(OutputOptions.FILES).stream().map(Path::of).collect(Collectors.toList());
    }

    /** Returns the exit code. */
    int run(OpenedGraph.Source graphs, Interruption interruption) throws IOException {
        ReadOptions reading = KnownResults.readOptions(settings);
        Outputs outputs = new Outputs(files, settings, OutputOptions.highlightsData(settings));
        Workspace workspace = read(graphs, reading, outputs);
        Results results = new Results(workspace);
        Study study = results.prepare(Registry.question(settings));
        study.adapter.findings.forEach(finding -> warn(finding.forCommandLine()));
        outputs.check(study, results);
        study.forecast().ifPresent(forecast -> err.println("interdict: " + forecast.forCommandLine()));
        err.flush();
        Answer answer;
        interruption.startSolving();
        try (ProgressLine progress = new ProgressLine(err)) {
            answer = study.solve(interruption::hasHappened, progress::show, progress::showShare);
        } catch (InputException e) {
            if (!interruption.hasHappened()) {
                throw e;
            }
            out.println(
                    settings.get(OutputOptions.JSON)
                            ? JsonAnswer.cancelledWithoutPlan(e.getMessage())
                            : e.getMessage());
            return 0;
        }
        List<String> soFar = List.copyOf(warnings);
        if (interruption.startWriting(
                () -> print(answer, soFar, List.of("cancelled, so not every file was written.")))) {
            List<String> notes;
            try (ProgressLine line = new ProgressLine(err)) {
                notes = new ArrayList<>(outputs.write(study, answer, workspace, warnings, line::step));
            } finally {
                interruption.stopWriting();
            }
            notes.addAll(outputs.failures());
            warnings.addAll(notes);
            print(answer, warnings, notes);
        } else {
            print(answer, warnings, List.of("cancelled, so no file was written."));
        }
        failures.addAll(outputs.failures());
        return failures.isEmpty() ? 0 : Failures.FAILED;
    }

    private Workspace read(OpenedGraph.Source graphs, ReadOptions reading, Outputs outputs) throws IOException {
        reading.keepsText = outputs.needTypedText();
        reading.indexes = outputs.indexing() != Indexing.NONE;
        Question question = Registry.question(settings);
        // Where the network offers no choice of relation, the one that is named is meant for another file.
        question.options().stream()
                .filter(option -> option.inheritsFrom(ReadingOptions.RELATION) && !question.changes(option))
                .forEach(option -> reading.onNeedlessRelation = name -> settings.set(option, reading.relation));
        OpenedGraph opened;
        try (ProgressLine line = new ProgressLine(err)) {
            reading.progress = line.step("reading " + TextSummary.printable(String.valueOf(file.getFileName())));
            opened = graphs.open(file, reading, settings, outputs.changeTheGraph());
        }
        opened.warnings.forEach(this::warn);
        Overwrites overwrites = new Overwrites(file, reading, question, outputs);
        for (Path output : files) {
            overwrites.check(output, !opened.warnings.stream().allMatch(ImportRepairs::onlyAdds));
        }
        if (!GraphFiles.isProject(file)) {
            WorkspaceState.of(opened.workspace).setOrigin(ReadingOptions.arguments(file, settings));
        }
        return opened.workspace;
    }

    private void warn(String warning) {
        warnings.add(warning);
        err.println("interdict: warning: " + TextSummary.printable(warning));
    }

    private void print(Answer answer, List<String> shown, List<String> aboutFiles) {
        aboutFiles.stream().filter(note -> !files.isEmpty()).forEach(note -> err.println("interdict: " + note));
        out.println(settings.get(OutputOptions.JSON) ? JsonAnswer.of(answer, shown) : TextSummary.of(answer));
    }
}
