package org.fase.analysis.result;

import java.util.List;
import java.util.Optional;

/**
 * A prefix as written in the model, and how fast the process would be if that prefix alone were urgent.
 *
 * @param action as it is written there, without its time bound, such as {@code take(i, left)}
 * @param formula empty if none was proved within the budget
 * @param warnings those that the change brings about, for instance that time can then stop
 */
public record Bottleneck(
        SourceRange position, String action, Fraction asymptotic, Optional<Formula> formula, List<String> warnings) {
    public Bottleneck {
        warnings = List.copyOf(warnings);
    }
}
