package org.gephi.plugins.interdiction.files.format;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.TextFile;

/** The words, quoted texts and marks of GML and DOT, without their comments. */
final class Tokens {
    private static final String MARKS = "[]{}=;,:";
    private static final int LONGEST_ID = 1000;

    private final Reader reader;
    private final boolean backslashEscapes;
    private int line = 1;
    private int current;
    private int following;
    private String token = "";
    private boolean isText;
    private boolean isQuoted;

    /** Reads what comes between the tokens' first and last. */
    @FunctionalInterface
    interface Parser {
        void parse(Tokens tokens) throws IOException;
    }

    private Tokens(Reader reader, boolean backslashEscapes) throws IOException {
        this.reader = reader;
        this.backslashEscapes = backslashEscapes;
        current = reader.read();
        following = reader.read();
    }

    /** An input error gets the line that has been reached. */
    static void parse(TextFile file, boolean backslashEscapes, Parser parser) throws IOException {
        try (Reader reader = file.open()) {
            Tokens tokens = new Tokens(reader, backslashEscapes);
            try {
                tokens.advance();
                parser.parse(tokens);
            } catch (InputException e) {
                throw file.error(tokens.line, e.getMessage());
            }
        }
    }

    boolean atEnd() {
        return token.isEmpty() && !isText;
    }

    /** Whether a mark or a keyword comes next. */
    boolean sees(String wanted) {
        return !isQuoted && token.equalsIgnoreCase(wanted);
    }

    /** The same, and goes past it. */
    boolean skip(String wanted) throws IOException {
        boolean seen = sees(wanted);
        if (seen) {
            advance();
        }
        return seen;
    }

    void expect(String wanted) throws IOException {
        if (!skip(wanted)) {
            throw unexpected(wanted);
        }
    }

    /** A word or a quoted text. */
    String text() throws IOException {
        if (!isText) {
            throw unexpected("a name or a value");
        }
        String text = token;
        advance();
        return text;
    }

    /** The same; but a word takes the rest of its line along, if that has no quote or bracket. */
    String textToEndOfLine() throws IOException {
        if (isText && !isQuoted && current >= ' ') {
            reader.mark(LONGEST_ID);
            StringBuilder rest = new StringBuilder();
            for (int c = current;
                    c >= ' ' && rest.length() < LONGEST_ID;
                    c = rest.length() == 1 ? following : reader.read()) {
                rest.append((char) c);
            }
            reader.reset();
            if (rest.chars().noneMatch(c -> c == '"' || c == '[' || c == ']')) {
                for (int i = 0; i < rest.length(); i++) {
                    take();
                }
                token = (token + rest).trim();
            }
        }
        return text();
    }

    static void checkDepth(int depth) {
        InputException.require(
                depth <= Limits.MAX_NESTING,
                "Brackets are nested more than " + Limits.MAX_NESTING + " deep, which is the limit.");
    }

    private InputException unexpected(String wanted) {
        return new InputException(
                atEnd()
                        ? "The file ends where " + wanted + " should come. Is it cut short?"
                        : "Here should come " + wanted + ", not " + Names.some(List.of(token)) + ". Mend that line.");
    }

    private char take() throws IOException {
        InputException.require(current >= 0, "A quote or a comment is not closed. Is the file cut short?");
        char taken = (char) current;
        line += current == '\n' || (current == '\r' && following != '\n') ? 1 : 0;
        current = following;
        following = reader.read();
        return taken;
    }

    private void advance() throws IOException {
        skipSpace();
        StringBuilder text = new StringBuilder();
        isQuoted = current == '"' || current == '<';
        isText = current >= 0 && MARKS.indexOf(current) < 0 && !atArrow();
        if (current == '"') {
            readQuoted(text);
        } else if (current == '<') {
            readMarkup(text);
        } else if (atArrow()) {
            text.append(take()).append(take());
        } else if (isText) {
            do {
                text.append(take());
            } while (current > ' ' && current != '"' && MARKS.indexOf(current) < 0 && !atArrow() && !atSlashComment());
        } else if (current >= 0) {
            text.append(take());
        }
        token = isQuoted && text.indexOf("&") >= 0 ? Entities.unescape(text) : text.toString();
    }

    private boolean atArrow() {
        return current == '-' && (following == '>' || following == '-');
    }

    private boolean atSlashComment() {
        return current == '/' && (following == '/' || following == '*');
    }

    private void skipSpace() throws IOException {
        while (current >= 0 && (current <= ' ' || current == '#' || atSlashComment())) {
            if (current <= ' ') {
                take();
            } else if (current == '/' && following == '*') {
                take();
                do {
                    take();
                } while (current != '*' || following != '/');
                take();
                take();
            } else {
                while (current >= 0 && current != '\n' && current != '\r') {
                    take();
                }
            }
        }
    }

    private void readQuoted(StringBuilder text) throws IOException {
        take();
        for (char c = take(); c != '"'; c = take()) {
            // GML has no escapes, but Gephi writes them; a backslash may also end a text there.
            if (c == '\\' && current == '"' && (backslashEscapes || (following != '\n' && following != '\r'))) {
                text.append(take());
            } else if (c == '\\' && backslashEscapes && current == '\\') {
                text.append(c).append(take());
            } else if (c == '\\' && backslashEscapes && (current == '\n' || current == '\r')) {
                if (take() == '\r' && current == '\n') {
                    take();
                }
            } else {
                text.append(c);
            }
        }
    }

    private void readMarkup(StringBuilder text) throws IOException {
        take();
        for (int depth = 1; depth > 1 || current != '>'; ) {
            depth += current == '<' ? 1 : current == '>' ? -1 : 0;
            text.append(take());
        }
        take();
    }
}
