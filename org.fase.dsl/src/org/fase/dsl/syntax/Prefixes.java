package org.fase.dsl.syntax;

import org.fase.dsl.pafas.Action;

/** Questions about how a prefix is written. */
public final class Prefixes {
    private Prefixes() {}

    /** Whether it says nothing about time: it has neither a '_' nor angle brackets. */
    public static boolean isPlain(Action prefix) {
        return !prefix.isUrgent() && !prefix.isUnbounded() && prefix.getBound() == null;
    }
}
