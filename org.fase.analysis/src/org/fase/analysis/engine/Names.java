package org.fase.analysis.engine;

import java.util.List;
import java.util.stream.Collectors;

/** Lists names in a warning, which has room for a few. */
public final class Names {
    private static final int MOST_NAMED = 4;

    private Names() {}

    /** As {@code a, b, c, d and 3 more}. */
    public static String few(List<?> names) {
        String first = names.stream().limit(MOST_NAMED).map(Object::toString).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMED ? first + " and " + (names.size() - MOST_NAMED) + " more" : first;
    }
}
