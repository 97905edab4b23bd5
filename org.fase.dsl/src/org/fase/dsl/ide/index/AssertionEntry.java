package org.fase.dsl.ide.index;

import java.util.Optional;
import org.fase.dsl.ide.text.Span;

/**
 * An assertion as the outline and a code lens show it.
 *
 * @param span from 'assert' to the ';'
 * @param text what lies between the two, on one line
 * @param name the name that it is given, if any
 */
public record AssertionEntry(Span span, String text, Optional<String> name) {
    /** What a list shows for it. */
    public String label() {
        return name.orElse(text);
    }
}
