package org.gephi.plugins.interdiction.files.format;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character entities of GML and DOT: by number, XML's own, and HTML's names for ISO 8859-1. */
final class Entities {
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,6})|#x(\\p{XDigit}{1,5})|(\\w{2,6}));");
    private static final Map<String, Character> XML =
            Map.of("amp", '&', "quot", '"', "lt", '<', "gt", '>', "apos", '\'');
    private static final int FIRST_LATIN = 160;
    private static final List<String> LATIN =
            List.of(("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg"
                            + " plusmn sup2 sup3 acute"
                            + " micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave"
                            + " Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc"
                            + " Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml"
                            + " times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute"
                            + " acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave"
                            + " iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash"
                            + " ugrave uacute ucirc uuml yacute thorn yuml")
                    .split(" ", -1));

    private Entities() {}

    /** A name that is not known stays as it is. */
    static String unescape(CharSequence text) {
        return ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(textOf(entity)));
    }

    private static String textOf(MatchResult entity) {
        String name = entity.group(3);
        if (name == null) {
            return Character.toString(
                    entity.group(1) == null
                            ? Integer.parseInt(entity.group(2), 16)
                            : Integer.parseInt(entity.group(1)));
        }
        return XML.containsKey(name)
                ? String.valueOf(XML.get(name))
                : LATIN.contains(name) ? Character.toString(FIRST_LATIN + LATIN.indexOf(name)) : entity.group();
    }
}
