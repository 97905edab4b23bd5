package org.fase.presentation.timeline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Stay;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/** Steps that a run without a cycle of its own takes several times in a row, as a short worst path or a simulation may. */
record Repetition(int start, int length, int rounds) {
    static final Repetition NONE = new Repetition(0, 0, 1);

    private static final int FEWEST_SAVED = 8;
    private static final int MOST_LENGTHS = 40;

    /** In a run with a measured stay it lies within that, so that the fold hides neither of its ends. */
    static Repetition in(Witness run) {
        Stay searched = run.stay().orElse(new Stay(0, run.steps().size()));
        Repetition found = in(run.steps().subList(searched.start(), searched.end()));
        return found.saved() == 0 ? NONE : new Repetition(searched.start() + found.start, found.length, found.rounds);
    }

    /** The one that saves the most steps. The lengths tried are the distances between equal steps. */
    private static Repetition in(List<Step> steps) {
        Map<Object, Integer> firstSeen = new HashMap<>();
        int[] kinds = new int[steps.size()];
        int[] lastSeen = new int[steps.size()];
        Set<Integer> lengths = new LinkedHashSet<>();
        for (int index = 0; index < kinds.length; index++) {
            Step step = steps.get(index);
            // A step that a program has made up has only its text to tell its state.
            Object key =
                    List.of(step.label(), step.participants(), step.target().isPresent() ? step.target() : step);
            firstSeen.putIfAbsent(key, index);
            kinds[index] = firstSeen.get(key);
            if (kinds[index] < index) {
                lengths.add(index - lastSeen[kinds[index]]);
            }
            lastSeen[kinds[index]] = index;
        }
        return lengths.stream()
                .filter(length -> length > 1)
                .limit(MOST_LENGTHS)
                .map(length -> longest(kinds, length))
                .filter(found -> found.saved() >= FEWEST_SAVED)
                .max(Comparator.comparingInt(Repetition::saved))
                .orElse(NONE);
    }

    private static Repetition longest(int[] kinds, int length) {
        Repetition best = NONE;
        int start = 0;
        for (int index = 0; index + length < kinds.length; index++) {
            if (kinds[index] != kinds[index + length]) {
                start = index + 1;
            } else if (1 + (index + 1 - start) / length > best.rounds) {
                best = new Repetition(start, length, 1 + (index + 1 - start) / length);
            }
        }
        return best;
    }

    /** The same run, with these steps as its cycle. */
    Witness fold(Witness witness) {
        List<Step> steps = witness.steps();
        return saved() == 0
                ? witness
                : new Witness(
                                witness.initialTerm(),
                                steps.subList(0, start),
                                steps.subList(start, start + length),
                                Count.of(rounds),
                                steps.subList(start + length + saved(), steps.size()),
                                witness.initialComponents(),
                                witness.role(),
                                witness.stay().map(stay -> new Stay(stay.start(), stay.end() - saved())))
                        .compact();
    }

    /** From steps taken in the run to steps taken in the folded one, which has the first round only. */
    int folded(int stepsTaken) {
        if (stepsTaken > start + length + saved()) {
            return stepsTaken - saved();
        }
        return stepsTaken <= start ? stepsTaken : start + (stepsTaken - start - 1) % length + 1;
    }

    int unfolded(int stepsTaken) {
        return stepsTaken + (stepsTaken > start + length ? saved() : 0);
    }

    private int saved() {
        return length * (rounds - 1);
    }
}
