package org.fase.analysis.source.alphabet;

import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.SourceRange;

/**
 * An operand that is synchronised on an action and never performs it.
 *
 * @param components those that make up the operand
 * @param isCertain false if the operand seems infinite, so that only its first states were looked at
 * @param onEverything whether the operator is {@code ||} without a set
 * @param hasOtherPartners whether other components would join each other in the action, if this operand stayed out of it
 * @param written where the operand has an action of that name, for {@link Reason#NOT_REACHED}
 */
record MissingPartner(
        List<Integer> components,
        ActionName action,
        Reason reason,
        boolean isCertain,
        boolean onEverything,
        boolean hasOtherPartners,
        Optional<SourceRange> written) {
    enum Reason {
        /** No action of that name is in its text. */
        NOT_WRITTEN,
        /** It offers actions of that name, with other indices. */
        OTHER_INDICES,
        /** The name is in its text, but in no state does it come to the operator. */
        NOT_REACHED
    }
}
