package org.fase.analysis.semantics.algorithm.text;

import java.util.Optional;

/**
 * What a sum over the values of a variable or a field runs through.
 *
 * @param list present if the type is too large for a sum. The range is then that of the positions in this list of the values in use
 */
record SumRange(String range, Optional<String> list) {
    Snippet valueAt(Snippet index) {
        return list.map(name -> Snippet.number(name + "[" + index + "]")).orElse(index);
    }
}
