package org.gephi.plugins.interdiction.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.Command;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.FigureOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Makes picocli's model of a command from the declared options, and settings from what it has parsed. */
final class CommandParser {
    private static final String FOOTER =
            "%nNODE is an id, or a label that only one node has. VALUE is a column, or one number or 'inf'.%nExit"
                    + " status: 0 with an answer, 2 for bad input, 1 otherwise.";

    final CommandSpec spec;
    private final List<AnalysisType> analyses;

    /** The options of other commands. They are parsed too, so that an error can say where they belong. */
    private final Set<Option<?>> foreign = new HashSet<>(Option.withAllBelow(List.of(Registry.ANALYSIS)));

    CommandParser(Command command) {
        analyses = Registry.ANALYSES.stream()
                .filter(analysis -> analysis.command.equals(command))
                .collect(Collectors.toList());
        spec = CommandSpec.create().name(command.name);
        spec.usageMessage()
                .sortOptions(false)
                .footer(FOOTER)
                .description(command.description)
                .customSynopsis("interdict " + command.name + " FILE " + synopsis() + "[OPTIONS]");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(Option.FILE)
                .type(Path.class)
                .arity("1")
                .required(true)
                .description("A network: GEXF, GraphML, CSV, XLSX, GeoJSON, GeoPackage, a"
                        + " shapefile, .gephi and more; also zipped.")
                .build());

        analyses.forEach(analysis -> Option.withAllBelow(analysis.options).forEach(foreign::remove));
        allOptions().forEach(option -> spec.addOption(specOf(option, foreign.contains(option))));
        Help.addOptionsTo(spec);
    }

    static List<Command> commands() {
        return Registry.ANALYSES.stream()
                .map(analysis -> analysis.command)
                .distinct()
                .collect(Collectors.toList());
    }

    /** In the order of the help. */
    static List<Option<?>> allOptions() {
        return Stream.of(Registry.OPTIONS, ReadingOptions.ALL, FigureOptions.ALL, OutputOptions.ALL)
                .flatMap(List::stream)
                .distinct()
                .filter(Option::hasFlag)
                .sorted(Comparator.comparingInt(Option::position))
                .collect(Collectors.toList());
    }

    private List<String> selectors() {
        return analyses.stream()
                .flatMap(analysis -> analysis.selectors.stream())
                .map(option -> option.flag() + " " + option.parameter)
                .distinct()
                .collect(Collectors.toList());
    }

    private String synopsis() {
        return selectors().isEmpty()
                ? ""
                : selectors().size() == 1 ? selectors().get(0) + " " : "(" + String.join(" | ", selectors()) + ") ";
    }

    private static OptionSpec specOf(Option<?> option, boolean hidden) {
        OptionSpec.Builder builder = OptionSpec.builder(
                        option.equals(OutputOptions.FILES)
                                ? new String[] {"-o", option.flag()}
                                : new String[] {option.flag()})
                .description(option.help)
                .hidden(hidden);
        Class<?> type = option.namesFile() && !option.equals(ReadingOptions.POINTS) ? Path.class : String.class;
        if (option.parameter.isEmpty()) {
            builder.type(Boolean.class).negatable(option.equals(OutputOptions.HIGHLIGHT));
        } else {
            builder.paramLabel(option.parameter)
                    .type(option.isRepeatable() ? List.class : type)
                    .auxiliaryTypes(type);
        }
        if (option instanceof Choice) {
            builder.completionCandidates(List.of(option.parameter.split("\\|", -1)));
        }
        return builder.build();
    }

    Path file() {
        return spec.positionalParameters().get(0).getValue();
    }

    /** Throws an {@link InputException} if the options do not make one question */
    Settings settings(ParseResult parsed) {
        Settings given = new Settings().set(NetworkOptions.NAMES_ARE_TYPED, true);
        allOptions().stream()
                .filter(option -> parsed.hasMatchedOption(option.flag()))
                .forEach(option -> {
                    Object value = parsed.matchedOption(option.flag()).getValue();
                    given.set(
                            option,
                            (value instanceof List ? ((List<?>) value).stream() : Stream.of(value))
                                    .map(String::valueOf)
                                    .collect(Collectors.toList()));
                });
        for (AnalysisType other : Registry.ANALYSES) {
            other.selectors.stream()
                    .filter(selector -> foreign.contains(selector) && given.has(selector))
                    .forEach(selector -> {
                        throw new InputException(selector.flag() + " goes with interdict " + other.command.name
                                + ". Use that command, or leave it out.");
                    });
        }
        AnalysisType analysis = Choice.selected(analyses, given)
                .or(() -> analyses.stream()
                        .filter(each -> each.selectors.isEmpty())
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        (selectors().size() > 1 ? "Give either " : "Give ") + Names.either(selectors()) + "."));
        analyses.stream()
                .filter(each -> each.selectors.stream().anyMatch(given::has))
                .forEach(each -> each.checkTyped(given));
        return Registry.inferred(given.set(Registry.ANALYSIS, analysis)
                .set(analysis.family.highlight, given.get(OutputOptions.HIGHLIGHT)));
    }
}
