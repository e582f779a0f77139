package org.gephi.plugins.interdiction.cli;

import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options that ask for help: one screen for a start, or everything that a command takes. */
final class Help {
    static final String SCREEN = String.join(
            System.lineSeparator(),
            "Usage: interdict COMMAND FILE [OPTIONS]     Finds the edges that hurt most.",
            "  solve   the best plan for --budget R, or the cheapest for --target VALUE",
            "  curve   the best plans for --budgets FROM:TO:STEP",
            "  rank    what each edge would do alone",
            "",
            "  --source NODE --sink NODE   where the invader goes, by id or label",
            "  --trips FILE, --all-pairs   instead: many travellers",
            "  --capacity VALUE            instead: as much as can flows from source to sink",
            "  --invader-cost VALUE        an edge's cost; a VALUE is a column or a number",
            "  --delay VALUE               what a sensor adds; or --factor; else it closes",
            "  --interdiction-cost VALUE   a sensor's price; else 1",
            "  --protect Q                 first protect for Q, against the worst attack",
            "  --undirected                read every edge as two-way",
            "  --time-limit SECONDS        then take the best plan so far; default 60",
            "  -o FILE                     write .gexf .csv .gephi .html .svg .pdf and more",
            "  --json                      print JSON instead of the summary",
            "",
            "  interdict solve rail.gexf --source Urumqi --sink Beijing --budget 30 -o a.pdf",
            "  interdict curve rail.gexf --source Urumqi --sink Beijing --budgets 10:50:10",
            "  interdict rank roads.csv --invader-cost minutes --undirected -o ranked.csv",
            "",
            "Every option: interdict solve --help-all.  Tab completion: interdict completion");

    @Option(
            names = {"-h", "--help"},
            order = 90,
            help = true,
            description = "Show the common options, and examples.")
    boolean brief;

    @Option(names = "--help-all", order = 91, usageHelp = true, description = "Show every option.")
    boolean all;

    @Option(
            names = {"-V", "--version"},
            order = 92,
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** Runs the command, unless the one screen is asked for. */
    static final class ShowOrRun implements CommandLine.IExecutionStrategy {
        @Override
        public int execute(ParseResult parsed) {
            if (parsed.hasMatchedOption("--help")
                    || (parsed.hasSubcommand() && parsed.subcommand().hasMatchedOption("--help"))) {
                parsed.commandSpec().commandLine().getOut().println(SCREEN);
                return 0;
            }
            return new CommandLine.RunLast().execute(parsed);
        }
    }
}
