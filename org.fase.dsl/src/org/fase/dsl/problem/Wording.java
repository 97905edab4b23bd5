package org.fase.dsl.problem;

import java.util.ArrayList;
import java.util.List;

/** Phrases that several messages share. */
public final class Wording {
    public static final String WHOLE_UNITS = "PAFAS has upper bounds only, in whole units of time.";
    /** A sentence without its end. */
    public static final String SMALLER_UNIT = "For a fraction of a unit, choose a smaller unit and scale every bound";

    public static final String NUMERIC_INDEX = "An index is a number, so it cannot run over 'bool'. Write 0..1.";
    public static final String NO_ASSERT =
            "An algorithm has no 'assert'. Write if (!c) { failed; } here, and assert A never failed; after the algorithm.";
    public static final String NO_PRINT =
            "An algorithm prints nothing. A run shows its actions with their indices, as in show(x);";
    public static final String PLACE_OF_VAR = "A 'var' stands at the top of a process, before its first statement.";

    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_CYCLE = 12;

    private Wording() {}

    /** The text in quotes, on one line and cut if it is long. */
    public static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        String shown = cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text;
        return "'" + shown.replaceAll("[\\s\\p{Cc}]+", " ") + "'";
    }

    /** "a channel", "an enumeration". */
    public static String withArticle(String noun) {
        return ("aeio".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }

    /** "no arguments", "1 argument", "2 arguments". */
    public static String count(int number, String one, String many) {
        return number == 1 ? "1 " + one : (number == 0 ? "no" : Integer.toString(number)) + " " + many;
    }

    /** "P -> Q -> P" for the names P and Q, with the middle of a long cycle left out. */
    public static String cycle(List<String> names) {
        List<String> shown = new ArrayList<>(names);
        if (names.size() > LONGEST_CYCLE) {
            List<String> middle = shown.subList(LONGEST_CYCLE / 2, names.size() - 2);
            String gap = "(" + middle.size() + " more)";
            middle.clear();
            middle.add(gap);
        }
        shown.add(names.get(0));
        return String.join(" -> ", shown);
    }

    /** Ends a message about a limit. Where the limit is set is for each front end to add. */
    public static String raiseLimit(String name) {
        return ", or raise the limit " + name + ".";
    }
}
