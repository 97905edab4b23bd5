package org.fase.analysis.source.alphabet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessSource;

/** Says who waits for what in a deadlock, whichever engine found it. */
public final class DeadlockExplanation {
    private static final int MOST_NAMED = 3;

    private static final String FOR_A_SET =
            "Both sides of ||{...}, and all operands of par{...}, must join every action of the set. Take the action"
                    + " out of the set; or, to let each join only its own, write par(i : ...) sharing {...}";
    private static final String FOR_EVERYTHING =
            "P || Q synchronises on every action, not only on the common ones. List those, as in P ||{a, b} Q; or, to"
                    + " let each operand join only its own, write par(i : ...) sharing {...}";

    private DeadlockExplanation() {}

    /** @param trace to a state with neither an action nor a tau */
    public static Deadlock of(ProcessSource process, Witness trace, RunContext context) {
        List<ComponentState> components = trace.componentsAfter(trace.steps().size());
        List<Deadlock.Waiting> waiting = Deadlock.waitingIn(components);
        List<String> advice = waiting.isEmpty()
                ? List.of()
                : advice(new Alphabet(process.term(context).orElseThrow(), context), components);
        return new Deadlock(trace, waiting, waiting.isEmpty() && !components.isEmpty(), advice);
    }

    /** A missing partner matters only if it leaves a component with nothing at all that it could wait for. */
    private static List<String> advice(Alphabet alphabet, List<ComponentState> components) {
        List<Alphabet.MissingPartner> missing = IntStream.range(0, components.size())
                .mapToObj(index -> components.get(index).offers().stream()
                        .map(offer -> alphabet.missingPartner(index, offer.action()))
                        .toList())
                .filter(partners -> partners.stream().allMatch(Optional::isPresent))
                .flatMap(partners -> partners.stream().map(Optional::orElseThrow))
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        return Stream.concat(
                        missing.stream()
                                .map(each -> operand(each.components(), components) + " is synchronised on "
                                        + each.action()
                                        + (each.isCertain()
                                                ? ", but can never join it"
                                                : ", but seems never to join it")),
                        missing.stream()
                                .map(each -> each.onEverything() ? FOR_EVERYTHING : FOR_A_SET)
                                .distinct())
                .toList();
    }

    private static String operand(List<Integer> indices, List<ComponentState> components) {
        String names = indices.stream()
                .limit(MOST_NAMED)
                .map(index -> components.get(index).name())
                .collect(Collectors.joining(", "));
        return indices.size() == 1
                ? names
                : "The operand made of " + names + (indices.size() > MOST_NAMED ? ", ..." : "");
    }
}
