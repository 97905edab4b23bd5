package org.fase.analysis.term;

import java.util.StringJoiner;

/** Small pieces of .pafas text. */
final class Spelling {
    private Spelling() {}

    static String arguments(long[] values, String separator) {
        StringJoiner text = new StringJoiner(separator, "(", ")");
        for (long value : values) {
            text.add(Long.toString(value));
        }
        return text.toString();
    }
}
