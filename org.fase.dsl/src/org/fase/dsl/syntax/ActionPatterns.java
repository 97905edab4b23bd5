package org.fase.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.ActionSet;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.pafas.SetMember;
import org.fase.dsl.pafas.SetReference;

/** Lists what a set holds, looking through the named sets in it. */
public final class ActionPatterns {
    private ActionPatterns() {}

    /** Each named set is entered once, so a cycle of them does no harm; an unknown one counts as empty. */
    public static List<ActionPattern> of(ActionSet set) {
        return of(set.getMembers());
    }

    /** See {@link #of(ActionSet)}. */
    public static List<ActionPattern> of(List<SetMember> members) {
        List<ActionPattern> patterns = new ArrayList<>();
        Set<NamedSet> entered = new HashSet<>();
        Deque<SetMember> open = new ArrayDeque<>(members);
        MemberVisitor<Boolean> reader = new MemberVisitor<>() {
            @Override
            public Boolean pattern(ActionPattern pattern) {
                return patterns.add(pattern);
            }

            @Override
            public Boolean namedSet(SetReference reference) {
                NamedSet named = reference.getTarget();
                return named != null
                        && named.getSet() != null
                        && entered.add(named)
                        && open.addAll(named.getSet().getMembers());
            }
        };
        while (!open.isEmpty()) {
            reader.visit(open.remove());
        }
        return patterns;
    }
}
