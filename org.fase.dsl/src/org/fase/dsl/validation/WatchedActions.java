package org.fase.dsl.validation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.pafas.SetMember;
import org.fase.dsl.pafas.SetReference;
import org.fase.dsl.parser.Spelling;

/**
 * Numbers the visible actions of a model, so that sets of them are bit sets. Actions that differ only in the values of
 * their indices share a bit.
 */
final class WatchedActions {
    /** Stands for any action at all, where an error hides the truth. */
    static final int UNKNOWN = 0;

    /** Stands for tau, and for the actions of a declaration with a syntax error. */
    private static final int UNWATCHED = 1;

    private final Map<String, Integer> bits = new HashMap<>();
    private final Map<NamedSet, Members> namedSets = new HashMap<>();

    /** The actions of which a set holds some instance, and those of which it holds every instance. */
    record Members(BitSet some, BitSet every) {}

    WatchedActions(List<EObject> elements) {
        for (EObject element : elements) {
            if (element instanceof ActionPattern pattern) {
                watch(pattern.getName(), pattern.getIndices().size());
            } else if (element instanceof Action action) {
                watch(action.getName(), action.getIndices().size());
            }
        }
    }

    /** Works out the members of the named sets, given in the order of their dependencies. */
    void expand(List<List<Named>> components) {
        for (List<Named> component : components) {
            if (component.get(0) instanceof NamedSet set) {
                namedSets.put(set, members(set.getSet().getMembers()));
            }
        }
    }

    int count() {
        return bits.size();
    }

    int bit(Action action) {
        return bit(action.getName(), action.getIndices().size());
    }

    Members members(List<SetMember> listed) {
        Members members = new Members(new BitSet(), new BitSet());
        for (SetMember member : listed) {
            if (member instanceof ActionPattern pattern) {
                add(pattern, members);
            } else {
                Members named = members((SetReference) member);
                members.some().or(named.some());
                members.every().or(named.every());
            }
        }
        return members;
    }

    /** The actions of which a member holds some instance. The caller must not change them. */
    BitSet actions(SetMember member) {
        return member instanceof SetReference reference
                ? members(reference).some()
                : members(List.of(member)).some();
    }

    /** Whether an alphabet has none of some actions, and both are known. */
    static boolean lacks(BitSet alphabet, BitSet actions) {
        return !alphabet.get(UNKNOWN) && actions.nextSetBit(0) > UNWATCHED && !actions.intersects(alphabet);
    }

    static boolean matchesEveryIndex(ActionPattern pattern) {
        return pattern.getIndices().stream().allMatch(IndexPattern::isAny);
    }

    private void add(ActionPattern pattern, Members members) {
        members.some().set(bit(pattern));
        if (matchesEveryIndex(pattern)) {
            members.every().set(bit(pattern));
        }
    }

    private Members members(SetReference reference) {
        Members members = namedSets.get(reference.getTarget());
        if (members == null) {
            members = new Members(new BitSet(), new BitSet());
            members.some().set(UNKNOWN);
        }
        return members;
    }

    private void watch(String name, int indices) {
        if (!name.equals(Spelling.TAU)) {
            bits.putIfAbsent(key(name, indices), UNWATCHED + 1 + bits.size());
        }
    }

    int bit(ActionPattern pattern) {
        return bit(pattern.getName(), pattern.getIndices().size());
    }

    private int bit(String name, int indices) {
        return bits.getOrDefault(key(name, indices), UNWATCHED);
    }

    private static String key(String name, int indices) {
        return indices == 0 ? name : name + "/" + indices;
    }
}
