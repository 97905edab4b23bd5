package org.fase.analysis.semantics.algorithm.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.fase.dsl.parser.Spelling;

/** Gives names that hide none of the model's, and that differ from each other. */
final class FreshNames {
    private final Set<String> taken;
    private final Map<Object, String> given = new HashMap<>();

    FreshNames(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
        this.taken.addAll(Spelling.KEYWORDS);
    }

    /** For an inner scope. */
    FreshNames copy() {
        return new FreshNames(taken);
    }

    /** The same name each time for the same owner. */
    String of(Object owner, String wanted) {
        return given.computeIfAbsent(owner, key -> fresh(wanted));
    }

    String fresh(String wanted) {
        String name = wanted;
        for (int number = 2; !taken.add(name); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }

    /** A name for a process or a set, which must start with an upper-case letter. */
    String freshUpper(String wanted) {
        String capitalised = Spelling.capitalised(wanted);
        return fresh(Spelling.startsUpperCase(capitalised) ? capitalised : "X" + wanted);
    }
}
