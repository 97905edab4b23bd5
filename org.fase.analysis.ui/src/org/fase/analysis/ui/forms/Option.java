package org.fase.analysis.ui.forms;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.fase.analysis.control.InputException;

/**
 * A field of a {@link Form}. Its value is always text.
 *
 * @param label with {@code &} before its mnemonic
 * @param values what {@link Kind#ONE_OF} offers, or the extensions of {@link Kind#OUTPUT_FILE}
 * @param check throws an {@link InputException} for a wrong value
 */
public record Option(
        String key, String label, Kind kind, String initial, String hint, List<String> values, Consumer<String> check) {
    /** The widget that edits the value. */
    public enum Kind {
        ONE_OF,
        FLAG,
        TEXT,
        PROCESS,
        OUTPUT_FILE
    }

    private static final Consumer<String> ANYTHING = value -> {};

    /** The first value is the initial one. */
    public static Option oneOf(String key, String label, List<String> values) {
        return new Option(key, label, Kind.ONE_OF, values.get(0), "", values, ANYTHING);
    }

    public static Option flag(String key, String label) {
        return new Option(key, label, Kind.FLAG, "false", "", List.of(), ANYTHING);
    }

    public static Option text(String key, String label, String initial, String hint, Consumer<String> check) {
        return new Option(key, label, Kind.TEXT, initial, hint, List.of(), check);
    }

    public static Option process(String key, String label) {
        return new Option(key, label, Kind.PROCESS, "", "", List.of(), value -> {
            if (value.isEmpty()) {
                throw new InputException("choose a process");
            }
        });
    }

    /** A path, which may be relative to the model's folder. The first extension is the initial one. */
    public static Option outputFile(String key, String label, List<String> extensions) {
        String hint = "a name that ends in ." + String.join(", .", extensions);
        return new Option(key, label, Kind.OUTPUT_FILE, "", hint, extensions, value -> {
            try {
                String name = Path.of(value).toString().toLowerCase(Locale.ROOT);
                if (extensions.stream().noneMatch(extension -> name.endsWith("." + extension))) {
                    throw new InputException("expected " + hint);
                }
            } catch (InvalidPathException e) {
                throw new InputException(e.getReason());
            }
        });
    }

    /** The label as it is named in a message. */
    public String name() {
        return label.replace("&", "").replace(":", "");
    }
}
