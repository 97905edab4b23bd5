package org.fase.analysis.term;

import java.util.StringJoiner;

/** Small pieces of .pafas text. */
final class CallText {
    private CallText() {}

    static String arguments(long[] values, String separator) {
        StringJoiner text = new StringJoiner(separator, "(", ")");
        for (long value : values) {
            text.add(Long.toString(value));
        }
        return text.toString();
    }
}
