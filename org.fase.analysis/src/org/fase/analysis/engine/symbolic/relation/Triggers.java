package org.fase.analysis.engine.symbolic.relation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fase.analysis.engine.symbolic.diagram.Forest;

/** Some events, indexed by the highest level that each touches and by the local state that it needs there. */
final class Triggers {
    /** An event's move at its highest level, the rest of it, and what it adds to a value. */
    record Trigger(int to, Effect rest, int gain) {}

    record WeightedEffect(Effect effect, int gain) {}

    private static final Trigger[] NO_TRIGGERS = {};

    private final Trigger[][][] byLevel;
    private int lowestLevel = -1;

    Triggers(Forest forest, List<WeightedEffect> events) {
        this.byLevel = new Trigger[forest.levels()][][];
        List<List<WeightedEffect>> starting = new ArrayList<>();
        for (int level = 0; level < byLevel.length; level++) {
            starting.add(new ArrayList<>());
        }
        for (WeightedEffect event : events) {
            starting.get(event.effect.level).add(event);
            lowestLevel = Math.max(lowestLevel, event.effect.level);
        }
        for (int level = 0; level < byLevel.length; level++) {
            byLevel[level] = index(starting.get(level), forest);
        }
    }

    Trigger[] at(int level, int local) {
        Trigger[][] byLocal = byLevel[level];
        return local < byLocal.length ? byLocal[local] : NO_TRIGGERS;
    }

    /** Whether any event starts at this level or further down. */
    boolean startFrom(int level) {
        return level <= lowestLevel;
    }

    private static Trigger[][] index(List<WeightedEffect> events, Forest forest) {
        List<Set<Trigger>> byLocal = new ArrayList<>();
        for (WeightedEffect event : events) {
            Effect effect = event.effect;
            forest.context().spend(effect.size());
            for (int index = 0; index < effect.size(); index++) {
                while (byLocal.size() <= effect.from(index)) {
                    byLocal.add(new LinkedHashSet<>());
                }
                byLocal.get(effect.from(index)).add(new Trigger(effect.to(index), effect.next, event.gain));
            }
        }
        return byLocal.stream().map(triggers -> triggers.toArray(NO_TRIGGERS)).toArray(Trigger[][]::new);
    }
}
