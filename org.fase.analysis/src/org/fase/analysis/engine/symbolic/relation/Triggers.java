package org.fase.analysis.engine.symbolic.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.fase.analysis.engine.symbolic.diagram.Forest;

/** Some events, indexed by the highest level that each touches and by the local state that it needs there. */
final class Triggers {
    /** An event's move at its highest level, the rest of it, and what it adds to a value. */
    record Trigger(int to, Effect rest, int gain) {}

    record WeightedEffect(Effect effect, int gain) {}

    private static final Trigger[] NO_TRIGGERS = {};

    private static final Trigger[][] NO_LOCALS = {};
    private static final int BYTES_PER_TRIGGER = 40;

    private final Trigger[][][] byLevel;
    private int lowestLevel = -1;
    private long bytes;

    Triggers(Forest forest, List<WeightedEffect> events) {
        this.byLevel = new Trigger[forest.levels()][][];
        Arrays.fill(byLevel, NO_LOCALS);
        Map<Integer, List<WeightedEffect>> starting = new LinkedHashMap<>();
        for (WeightedEffect event : new LinkedHashSet<>(events)) {
            starting.computeIfAbsent(event.effect.level, level -> new ArrayList<>())
                    .add(event);
            lowestLevel = Math.max(lowestLevel, event.effect.level);
        }
        starting.forEach((level, here) -> byLevel[level] = index(here, forest));
    }

    /** For events that add nothing to a value. */
    static Triggers of(Forest forest, List<Effect> effects) {
        return new Triggers(
                forest,
                effects.stream().map(effect -> new WeightedEffect(effect, 0)).toList());
    }

    long bytes() {
        return bytes;
    }

    Trigger[] at(int level, int local) {
        Trigger[][] byLocal = byLevel[level];
        return local < byLocal.length ? byLocal[local] : NO_TRIGGERS;
    }

    /** Whether any event starts at this level or further down. */
    boolean startFrom(int level) {
        return level <= lowestLevel;
    }

    private Trigger[][] index(List<WeightedEffect> events, Forest forest) {
        int[] counts = new int[forest.width(events.get(0).effect.level)];
        for (WeightedEffect event : events) {
            forest.context().spend(1L + event.effect.size());
            bytes += (long) BYTES_PER_TRIGGER * event.effect.size();
            for (int index = 0; index < event.effect.size(); index++) {
                counts[event.effect.from(index)]++;
            }
        }
        forest.visit(counts.length / 2);
        Trigger[][] byLocal = new Trigger[counts.length][];
        Arrays.setAll(byLocal, local -> counts[local] == 0 ? NO_TRIGGERS : new Trigger[counts[local]]);
        for (WeightedEffect event : events) {
            Effect effect = event.effect;
            for (int index = 0; index < effect.size(); index++) {
                Trigger[] triggers = byLocal[effect.from(index)];
                triggers[triggers.length - counts[effect.from(index)]--] =
                        new Trigger(effect.to(index), effect.next, event.gain);
            }
        }
        return byLocal;
    }
}
