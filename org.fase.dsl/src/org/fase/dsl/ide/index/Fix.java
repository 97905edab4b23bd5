package org.fase.dsl.ide.index;

import java.util.List;
import org.fase.dsl.ide.text.Replacement;

/**
 * A quick fix.
 *
 * @param textHash the hash code of the text that the replacements are meant for
 */
public record Fix(String label, List<Replacement> replacements, int textHash) {
    public boolean fits(String text) {
        return text.hashCode() == textHash;
    }
}
