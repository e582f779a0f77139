package org.gephi.plugins.interdiction.graph.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.answer.DataFile;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Invocation;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.option.TypedSettings;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.read.RunOptions;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ServiceProvider;

/** Finds the games and the analyses, which register themselves, and makes questions of settings. */
public final class Registry {
    private static final Lookup SERVICES = Lookups.metaInfServices(Registry.class.getClassLoader());

    public static final List<GameType> GAMES = List.copyOf(SERVICES.lookupAll(GameType.class));
    public static final List<AnalysisType> ANALYSES = List.copyOf(SERVICES.lookupAll(AnalysisType.class));

    public static final Choice<AnalysisType> ANALYSIS = Option.named("analysis", "What to work out.")
            .row(Row.of(Row.Widget.EXPLAINED_LIST, Section.ANALYSIS, "Find:")
                    .offering((settings, graph) -> analysesFor(settings)))
            .asChoice(ANALYSES);

    public static final Choice<GameType> GAME = Option.named("game", "What is harmed.")
            .row(Row.of(Row.Widget.EXPLAINED_LIST, Section.GAME, "").offering(Registry::gamesFor))
            .proposing((settings, graph, guess) -> settings.text(Registry.GAME))
            .byDefault(settings -> familyOf(settings).defaultGame)
            .asChoice(GAMES);

    public static final Option<Double> TIME_LIMIT = Option.named(
                    "time-limit",
                    "SECONDS",
                    "After this, you get the best plan so far and how far from optimal it can be. Default: 60, and"
                            + " none for a ranking or a robustness curve.")
            .row(Row.text(Section.SOLVER, "Seconds:"))
            .summary("--time-limit SECONDS", "then take the best plan so far; default 60")
            .byDefault(settings -> familyOf(settings).defaultTimeLimit)
            .parsedBy(Registry::seconds);

    /** The top of the tree of options. The analysis comes first, since it decides the default game. */
    public static final List<Option<?>> ROOTS = Stream.of(
                    List.<Option<?>>of(ANALYSIS, GAME),
                    SiteOptions.ALL,
                    NetworkOptions.ALL,
                    List.<Option<?>>of(TIME_LIMIT, RunOptions.THREADS),
                    LookOptions.ALL)
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableList());

    /** Every option that some question has. */
    public static final List<Option<?>> OPTIONS = Option.withAllBelow(ROOTS);

    /** Gives the sites their default. */
    @ServiceProvider(service = SiteOptions.UsualKind.class)
    public static final class UsualSites implements SiteOptions.UsualKind {
        @Override
        public SiteKind in(Settings settings) {
            return GAME.chosenIn(settings).map(GameType::usualSites).orElse(SiteKind.EDGES);
        }

        @Override
        public boolean hasFacilities(Settings settings) {
            return GAME.chosenIn(settings).filter(GameType::hasFacilities).isPresent();
        }
    }

    private Registry() {}

    /**
     * Of the settings of a form, whose hidden rows are left out.
     *
     * @throws InputException if anything is wrong that shows without a graph
     */
    public static Question question(Settings settings) {
        Question question = new Question(ROOTS, settings);
        question.get(ANALYSIS).objectionTo(question.get(GAME)).ifPresent(objection -> {
            throw new InputException(objection);
        });
        InputException.require(
                !question.get(SiteOptions.KIND).equals(SiteKind.FACILITIES)
                        || question.get(GAME).hasFacilities(),
                "Only a question of access has facilities to attack. Say which nodes they are"
                        + " (--facilities), or attack edges or nodes.");
        SiteOptions.checkDisks(question);
        return question.checked();
    }

    private static Stream<String> gamesFor(Settings settings, GraphOutline graph) {
        return GAMES.stream()
                .filter(game -> game.key.equals(settings.text(GAME)) || game.isOfferedOn(graph))
                .map(game -> game.key);
    }

    private static Stream<String> analysesFor(Settings settings) {
        return ANALYSES.stream()
                .filter(analysis -> analysis.key.equals(settings.text(ANALYSIS))
                        || GAME.chosenIn(settings)
                                .flatMap(analysis::objectionTo)
                                .isEmpty())
                .map(analysis -> analysis.key);
    }

    /** Completes settings in which every option was given on purpose; see {@link TypedSettings}. */
    public static Settings inferred(Settings given) {
        return TypedSettings.complete(ROOTS, ReadingOptions.ALL, given);
    }

    public static Family familyOf(Settings settings) {
        return ANALYSIS.chosenIn(settings).map(analysis -> analysis.family).orElse(Family.PLANS);
    }

    private static Stream<AnalysisType> analysesOf(Family family) {
        return ANALYSES.stream().filter(analysis -> analysis.family.equals(family));
    }

    /** A form with nothing filled in. */
    public static Settings blank(Family family) {
        return new Settings().set(ANALYSIS, analysesOf(family).findFirst().orElseThrow());
    }

    /** Whether the result is to be coloured. */
    public static boolean highlights(Question question) {
        return question.get(question.get(ANALYSIS).family.highlight);
    }

    /** The tables that its answer has beside the columns. */
    public static List<DataFile> filesOf(Question question) {
        return question.get(ANALYSIS).files(question.get(GAME));
    }

    /** All such tables that some question has. */
    public static List<DataFile> files() {
        return ANALYSES.stream()
                .flatMap(analysis -> GAMES.stream().flatMap(game -> analysis.files(game).stream()))
                .distinct()
                .collect(Collectors.toList());
    }

    /** The command that asks the same, for a graph that is read by a file's name and perhaps some options. */
    public static Invocation invocation(Settings settings, List<String> file) {
        List<String> start = new ArrayList<>(List.of(settings.get(ANALYSIS).command.name));
        start.addAll(file);
        return new Invocation(start, new Question(ROOTS, settings));
    }

    private static double seconds(String text) {
        double seconds = Numbers.amount(text, "time limit");
        InputException.require(seconds > 0, "The time limit must be more than 0 seconds.");
        return seconds;
    }
}
