package org.gephi.plugins.interdiction.cli;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs the usual commands on a tiny network, so that the launcher learns which classes to keep in its archive. */
public final class CdsTrainingRun {
    private static final String ROADS =
            "Source,Target,interdiction_cost,invader_cost,invader_cost_interdicted,length,kind\n"
                    + "a,b,1,1,3,1,road\na,c,2,2,5,2,rail\nb,c,1,1,4,3,road\nb,d,2,3,4,4,road\nc,d,1,1,2,5,rail\n"
                    + "c,e,3,2,6,6,road\nd,e,1,1,3,7,road\nd,f,2,2,5,8,rail\ne,f,1,2,3,9,road\ne,g,2,3,7,1,road\n"
                    + "f,g,1,1,2,2,rail\nb,e,2,4,5.5,3,road\n";

    private static final String PLACES = "Id,Label,x,y,size,color,height,kind\n"
            + "a,Ash,0,0,5,#336699,1.5,town\nb,Birch,1,2,5,#336699,2.5,town\ng,Gorse,4,1,7,#996633,0.5,port\n";

    /** As files from elsewhere are: with directions, a repeated row and columns that could be meant as costs. */
    private static final String STREETS = "Source,Target,Type,length,pass,caught,interdiction_cost\n"
            + "1,2,Undirected,1.5,0.9,0.3,1\n1,2,Undirected,1.5,0.9,0.3,1\n2,3,Undirected,2,0.8,0.2,1\n"
            + "1,4,Undirected,3,0.7,0.1,1\n4,3,Directed,1,0.9,0.4,1\n2,4,Undirected,2.25,0.6,0.5,1\n";

    private static final String TRIPS = "origin,destination,trips\n1,3,10.5\n2,4,3\n4,1,2\n2,3,1\n";

    private static final List<String> COMMANDS = List.of(
            "solve in.csv --source a --sink g --budget 6 -o out.csv -o in.gexf -o in.graphml --highlight",
            "solve in.csv --nodes nodes.csv --undirected --source a --sink g --budget 1 -o named.gexf -o out.csv",
            "solve named.gexf --source Ash --sink Gorse --budget 4 -o out.gexf",
            "solve in.gexf --source a --sink g --budget 7 -o out.gexf --json",
            "curve in.graphml --source a --sink g --budgets 1:5:2 -o out.html",
            "solve in.csv --all-pairs --undirected --budget 3",
            "solve in.csv --source a --sink g --budget 2 --capacity invader_cost --protect 1",
            "solve in.csv --source a --sink g --budget 3 --protect 2 --json",
            "solve streets.csv --source 1 --sink 3 --budget 2 -o streets.gexf",
            "solve streets.csv --trips trips.csv --invader-cost length --budget 2 --json",
            "solve streets.csv --trips trips.csv --pass-probability pass --interdicted-pass-probability caught"
                    + " --budget 2",
            "rank in.csv",
            "--help");

    private CdsTrainingRun() {}

    /** Takes a folder for its files. */
    public static void main(String[] arguments) throws IOException {
        Main.setUpProcess();
        ServiceFilteringClassLoader.installFor(new String[0]);
        Path folder = Path.of(arguments[0]);
        Files.writeString(folder.resolve("in.csv"), ROADS);
        Files.writeString(folder.resolve("nodes.csv"), PLACES);
        Files.writeString(folder.resolve("streets.csv"), STREETS);
        Files.writeString(folder.resolve("trips.csv"), TRIPS);
        PrintWriter out = new PrintWriter(Writer.nullWriter());
        PrintWriter err = Main.utf8(FileDescriptor.err);
        int worst = 0;
        for (String command : COMMANDS) {
            worst = Math.max(
                    worst,
                    Main.run(
                            Arrays.stream(command.split(" ", -1))
                                    .map(word -> word.contains(".")
                                            ? folder.resolve(word).toString()
                                            : word)
                                    .toArray(String[]::new),
                            out,
                            err));
        }
        // As a real run ends, with all that takes.
        Main.main(new String[] {worst == 0 ? "--version" : "--failed"});
    }
}
