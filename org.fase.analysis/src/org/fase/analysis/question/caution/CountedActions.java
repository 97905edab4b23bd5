package org.fase.analysis.question.caution;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.function.Supplier;
import org.fase.analysis.control.InputException;
import org.fase.analysis.engine.Names;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.condition.StateExpression;
import org.fase.analysis.semantics.network.Usage;
import org.fase.analysis.semantics.term.ActionRange;
import org.fase.analysis.semantics.term.ActionSet;
import org.fase.analysis.source.alphabet.Alphabet;

/**
 * A set of actions that an assertion counts. If none of them occurs, the verdict may say nothing.
 *
 * @param consequence what follows if none does, as a clause
 * @param isForbidden whether the assertion says just that, so that it is no fault unless the actions could not occur at all
 */
public record CountedActions(ActionSet set, String consequence, boolean isForbidden, Optional<SourceRange> position) {
    /**
     * The sides of a condition's counters.
     *
     * @param isRequired whether the assertion wants the condition to be true
     */
    public static List<CountedActions> of(StateCondition condition, boolean isRequired) {
        List<CountedActions> sets = new ArrayList<>();
        for (int index = 0; index < condition.counters().size(); index++) {
            ActionCounter counter = condition.counters().get(index);
            String subject = "the counter " + counter.name();
            Optional<SourceRange> position = Optional.of(counter.position());
            boolean isOneSided = counter.subtracted().equals(ActionSet.EMPTY);
            sets.add(new CountedActions(
                    counter.added(), subject + " counts nothing", isRequired && forbids(condition, index), position));
            if (!isOneSided) {
                sets.add(new CountedActions(counter.subtracted(), subject + " never goes down", false, position));
            }
        }
        return sets;
    }

    /** The first of each position, as one slip in a family of counters makes them all count nothing. */
    static List<Caution> idle(List<CountedActions> sets, String process, Usage usage, Supplier<Alphabet> alphabet) {
        SortedSet<ActionName> occurring = usage.visibleActions();
        Map<Optional<SourceRange>, Caution> found = new LinkedHashMap<>();
        for (CountedActions each : sets) {
            if (!found.containsKey(each.position)
                    && occurring.stream().map(Label::performing).noneMatch(each.set::contains)) {
                each.caution(process, usage, alphabet).ifPresent(caution -> found.put(each.position, caution));
            }
        }
        return List.copyOf(found.values());
    }

    private Optional<Caution> caution(String process, Usage usage, Supplier<Alphabet> alphabet) {
        List<ActionRange> members = set.asRanges();
        if (members.isEmpty()) {
            return Optional.of(Caution.at(position, consequence + ", as its set is empty"));
        }
        return new ForbiddenActions(set, position)
                .neverOffered(usage, alphabet).stream()
                        .map(Caution::message)
                        .findFirst()
                        .or(() -> Optional.of(process + " never performs " + Names.few(members))
                                .filter(cause -> !isForbidden))
                        .map(cause -> Caution.at(position, consequence + ": " + cause));
    }

    /** As {@code errors == 0} does: it is true while all values are 0, and false once that counter is 1. */
    private static boolean forbids(StateCondition condition, int counter) {
        try {
            return condition.truth().valueIn(new OneCounted(-1)) != 0
                    && condition.truth().valueIn(new OneCounted(counter)) == 0;
        } catch (InputException noSuchState) {
            return false;
        }
    }

    private record OneCounted(int counted) implements StateExpression.Valuation {
        @Override
        public long counter(int index) {
            return index == counted ? 1 : 0;
        }

        @Override
        public OptionalLong variable(String declared, List<Long> indices) {
            return OptionalLong.of(0);
        }
    }
}
