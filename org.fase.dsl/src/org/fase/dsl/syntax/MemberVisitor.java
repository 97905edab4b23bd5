package org.fase.dsl.syntax;

import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.SetMember;
import org.fase.dsl.pafas.SetReference;

/** One method for each form of a member of a set, or of the left side of a renaming. See {@link TermVisitor}. */
public interface MemberVisitor<R> {
    R pattern(ActionPattern pattern);

    R namedSet(SetReference reference);

    /** Calls the method for the element's form. */
    default R visit(SetMember element) {
        return switch (element.eClass().getClassifierID()) {
            case PafasPackage.ACTION_PATTERN -> pattern((ActionPattern) element);
            case PafasPackage.SET_REFERENCE -> namedSet((SetReference) element);
            default ->
                throw new IllegalArgumentException(
                        "MemberVisitor has no method for " + element.eClass().getName());
        };
    }
}
