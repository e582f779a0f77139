package org.gephi.plugins.interdiction.graph.game;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gephi.graph.api.Column;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.answer.Wording;

/** What amounts are counted in, as far as the name of their column tells. */
public final class Unit {
    public static final Unit NONE = new Unit("", "", false);
    public static final Unit STEPS = new Unit("steps", " steps", true);

    private static final Pattern NAMED = Pattern.compile(
            "(?:.* )?\\(?(km|miles|met(?:er|re)s|feet|minutes|mins?|seconds|hours|days|ms|mw|kw|gbps|mbps|tonnes)\\)?");
    private static final Pattern LENGTH = Pattern.compile(".*\\b(length|len|dist\\w*|time|duration|latency|"
            + "km|miles|met(er|re)s|feet|min\\w*|seconds|hours|days)\\b.*");

    /** For an axis; may be empty. */
    public final String name;

    /** What follows a number, as in " km"; empty unless the name is a unit. */
    public final String suffix;

    private final boolean isLength;

    private Unit(String name, String suffix, boolean isLength) {
        this.name = name;
        this.suffix = suffix;
        this.isLength = isLength;
    }

    public static Unit of(Column column) {
        return of(Columns.titleOf(column));
    }

    /** By a column's title. */
    public static Unit of(String column) {
        String words = Names.words(column);
        Matcher named = NAMED.matcher(words);
        String title = words.replaceAll("\\W", "").equals(Columns.PLAIN.replace("_", "")) ? "cost" : column;
        String name =
                !named.matches() ? title : named.group(1).replace("mw", "MW").replace("kw", "kW");
        return new Unit(
                name, named.matches() ? " " + name : "", LENGTH.matcher(words).matches());
    }

    /** As in "12 km", or "a travel_time of 12". */
    public String amount(double amount) {
        return (suffix.isEmpty() ? "a " + (name.isEmpty() ? "cost" : name) + " of " : "") + figure(amount);
    }

    /** As in "12 minutes", "1 minute" or "12". */
    public String figure(double amount) {
        String number = Wording.rounded(amount);
        return number
                + (number.equals("1") ? suffix.replaceFirst("(?<=[^mp])s$", "").replace("feet", "foot") : suffix);
    }

    /** As in "It grows from 12 to 19 km.", with the subject also in its possessive form. */
    public String grows(String subject, String possessive, double before, double after) {
        return (suffix.isEmpty() ? possessive + " " + (name.isEmpty() ? "cost" : name) : subject) + " grows "
                + Wording.fromTo(before, after) + suffix + ".";
    }

    /** For a rise by some share, as in "21% longer" or "2.1 times as costly". */
    public String worse(double rise) {
        return Double.isInfinite(rise)
                ? isLength ? "longer" : "costlier"
                : rise < 1
                        ? Wording.share(rise) + (isLength ? " longer" : " costlier")
                        : Wording.rounded(Decimals.tidy(1 + rise, 3)) + " times as " + (isLength ? "long" : "costly");
    }
}
