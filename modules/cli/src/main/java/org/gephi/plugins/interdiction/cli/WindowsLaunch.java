package org.gephi.plugins.interdiction.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/**
 * Java's launcher on Windows turns letters outside the ANSI code page into question marks, and then expands those as
 * wildcards. So interdict.cmd starts Java in its own folder, and passes the arguments and the user's folder in
 * environment variables, which arrive intact.
 */
final class WindowsLaunch implements CommandLine.ITypeConverter<Path> {
    private static final String ARGUMENTS = "INTERDICT_ARGUMENTS";
    private static final String FOLDER = "INTERDICT_FOLDER";

    static String[] arguments(String[] given) {
        String line = System.getenv(ARGUMENTS);
        return given.length > 0 || line == null ? given : split(line).toArray(String[]::new);
    }

    /** Against the folder that the command was typed in. */
    @Override
    public Path convert(String name) {
        String folder = System.getenv(FOLDER);
        return folder == null ? Path.of(name) : Path.of(folder).resolve(name);
    }

    /**
     * By the rules of Microsoft's C runtime: backslashes escape only before a quote, and two quotes within quotes are
     * one.
     */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean started = false;
        boolean quoted = false;
        int backslashes = 0;
        int at = 0;
        while (at < line.length()) {
            char letter = line.charAt(at++);
            if (letter == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                boolean doubled = backslashes % 2 == 0 && quoted && line.startsWith("\"", at);
                at += doubled ? 1 : 0;
                if (doubled || backslashes % 2 == 1) {
                    word.append('"');
                } else {
                    quoted = !quoted;
                }
                started = true;
            } else if (quoted || (letter != ' ' && letter != '\t')) {
                word.append(letter);
                started = true;
            } else if (started) {
                words.add(word.toString());
                word.setLength(0);
                started = false;
            }
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }
        if (started) {
            words.add(word.toString());
        }
        return words;
    }
}
