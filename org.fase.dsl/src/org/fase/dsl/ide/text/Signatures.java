package org.fase.dsl.ide.text;

import java.util.List;
import java.util.stream.IntStream;

/** Writes a name with its parameters or indices. */
public final class Signatures {
    private static final String INDEX_LETTERS = "ijklmn";

    private Signatures() {}

    public static String of(String name, List<String> parameters) {
        return parameters.isEmpty() ? name : name + "(" + String.join(", ", parameters) + ")";
    }

    public static String indexed(String name, List<String> indices) {
        return indices.isEmpty() ? name : name + "[" + String.join(", ", indices) + "]";
    }

    /** Names for so many indices that have none. */
    public static List<String> indexNames(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> count <= INDEX_LETTERS.length() ? INDEX_LETTERS.substring(i, i + 1) : "i" + (i + 1))
                .toList();
    }

    /** Names for the fields of a message. */
    public static List<String> fieldNames(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> count == 1 ? "value" : "value" + i)
                .toList();
    }
}
