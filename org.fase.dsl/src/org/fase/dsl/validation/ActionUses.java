package org.fase.dsl.validation;

import java.util.BitSet;
import org.fase.dsl.pafas.ActionSet;
import org.fase.dsl.pafas.SetMember;

/** Hears of each place that mentions actions, with the alphabets that it applies to. */
interface ActionUses {
    ActionUses IGNORED = new ActionUses() {};

    default void synchronised(ActionSet set, BitSet left, BitSet right) {}

    /** A member of a hidden or shared set, or the left side of a renaming. */
    default void applied(SetMember member, BitSet operand) {}
}
