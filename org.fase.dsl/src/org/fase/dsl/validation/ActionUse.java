package org.fase.dsl.validation;

import java.util.BitSet;
import org.fase.dsl.pafas.SetMember;

/**
 * A member of a set, or the left side of a renaming, with the alphabets that it applies to. Only a synchronisation has
 * two different ones.
 */
record ActionUse(SetMember member, Kind kind, BitSet left, BitSet right) {
    enum Kind {
        SYNCHRONISED,
        /** Hidden, relabelled, blocked, or in a set of a 'par'. */
        APPLIED,
        ASSERTED
    }

    /** The same use, safe from later changes to the alphabets. */
    ActionUse copy() {
        BitSet leftCopy = (BitSet) left.clone();
        return new ActionUse(member, kind, leftCopy, right == left ? leftCopy : (BitSet) right.clone());
    }

    /** The same use with operands that might perform anything, so that it gets no warning and needs every member. */
    ActionUse ofUnknownOperands() {
        BitSet unknown = new BitSet();
        unknown.set(WatchedActions.UNKNOWN);
        return new ActionUse(member, kind, unknown, unknown);
    }

    boolean allPerform(BitSet actions) {
        return !WatchedActions.lacks(left, actions) && !WatchedActions.lacks(right, actions);
    }

    /** Whether one operand would wait for the other. */
    boolean blocks(BitSet actions) {
        return WatchedActions.lacks(left, actions) != WatchedActions.lacks(right, actions);
    }

    /** All that the operands perform which lack the actions. */
    BitSet performedInstead(BitSet actions) {
        BitSet instead = new BitSet();
        for (BitSet operand : new BitSet[] {left, right}) {
            if (WatchedActions.lacks(operand, actions)) {
                instead.or(operand);
            }
        }
        return instead;
    }

    /** The sentence which says that an operand lacks the actions, given the words for them. */
    String complaint(BitSet actions, String words) {
        if (blocks(actions)) {
            String side = WatchedActions.lacks(left, actions) ? "left" : "right";
            return "The " + side + " operand can never perform " + words + ", so the other would wait for ever.";
        }
        return switch (kind) {
            case SYNCHRONISED -> "Neither operand can ever perform " + words + ".";
            case APPLIED -> "The operand can never perform " + words + ".";
            case ASSERTED -> "The process can never perform " + words + ", so the assertion says nothing about it.";
        };
    }
}
