package org.fase.dsl.ide.text;

import java.util.ArrayList;
import java.util.List;

/** The small replacements that turn a text into its formatted version, so that caret, folds and markers stay put. */
public final class Respacing {
    /** Past this many, one large replacement is much quicker for an editor. */
    private static final int MOST_REPLACEMENTS = 1000;

    private Respacing() {}

    public static List<Replacement> between(String before, String after) {
        List<Replacement> replacements = new ArrayList<>();
        int from = 0;
        int to = 0;
        while (replacements.size() < MOST_REPLACEMENTS) {
            Span gap = gapAt(before, from);
            Span newGap = gapAt(after, to);
            if (gap.length() != newGap.length() || !before.regionMatches(from, after, to, gap.length())) {
                replacements.add(new Replacement(gap, newGap.in(after)));
            }
            if (gap.end() == before.length() && newGap.end() == after.length()) {
                return replacements;
            }
            if (!before.regionMatches(gap.end(), after, newGap.end(), 1)) {
                return withRest(replacements, before, gap.end(), after.substring(newGap.end()));
            }
            from = gap.end() + 1;
            to = newGap.end() + 1;
        }
        return List.of(new Replacement(new Span(0, before.length()), after));
    }

    private static List<Replacement> withRest(List<Replacement> replacements, String before, int from, String rest) {
        replacements.add(new Replacement(Span.between(from, before.length()), rest));
        return replacements;
    }

    private static Span gapAt(String text, int offset) {
        int end = offset;
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        return Span.between(offset, end);
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }
}
