package org.fase.cli;

import java.util.List;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;

/** Reads an option whose values are the constants of an enum, as their {@code toString} spells them. */
final class EnumOption {
    private EnumOption() {}

    static <E extends Enum<E>> E read(String option, String text, E[] values) {
        List<String> names = Stream.of(values).map(E::toString).toList();
        int last = names.size() - 1;
        if (!names.contains(text)) {
            throw new InputException(option + " takes " + String.join(", ", names.subList(0, last)) + " or "
                    + names.get(last) + ", not '" + text + "'");
        }
        return values[names.indexOf(text)];
    }
}
