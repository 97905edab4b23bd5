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

    private DeadlockExplanation() {}

    /** @param trace to a state with neither an action nor a tau */
    public static Deadlock of(ProcessSource process, Witness trace, RunContext context) {
        List<ComponentState> components =
                trace.compact().componentsAfter(trace.compact().steps().size());
        List<Deadlock.Waiting> waiting = Deadlock.waitingIn(components);
        List<String> advice = waiting.isEmpty()
                ? List.of()
                : advice(new PartnerSearch(process.term(context).orElseThrow(), context), components);
        return new Deadlock(
                trace,
                waiting,
                !components.isEmpty()
                        && components.stream()
                                .allMatch(component -> component.sources().isEmpty()),
                advice);
    }

    /** A missing partner matters only if it leaves a component with nothing at all that it could wait for. */
    private static List<String> advice(PartnerSearch search, List<ComponentState> components) {
        List<MissingPartner> missing = IntStream.range(0, components.size())
                .mapToObj(index -> components.get(index).offers().stream()
                        .map(offer -> search.of(index, offer.action()))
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
                        missing.stream().flatMap(each -> remedy(each).stream()).distinct())
                .toList();
    }

    /** Only an operand that was never meant to have the action is helped by synchronising on less. */
    private static Optional<String> remedy(MissingPartner missing) {
        String name = missing.action().name();
        return switch (missing.reason()) {
            case NOT_REACHED ->
                missing.written()
                        .map(place -> name + " is written at " + place.file().getFileName() + ":" + place.line() + ":"
                                + place.column()
                                + ", but is never offered. Check the conditions and the values on the way there");
            case OTHER_INDICES ->
                Optional.of(
                        missing.hasOtherPartners()
                                ? synchroniseLess(missing)
                                : name + " is offered with other indices only. Check the index and its range");
            case NOT_WRITTEN -> Optional.of(synchroniseLess(missing));
        };
    }

    private static String synchroniseLess(MissingPartner missing) {
        if (missing.onEverything()) {
            return "P || Q synchronises on every action, not only on the common ones. List those, as in P ||{a, b} Q";
        }
        return "Both sides of ||{...}, and all operands of par{...}, must join every action of the set. "
                + (missing.hasOtherPartners()
                        ? "Take the action out of that set; or, to let each join only its own, write par(i : ...) sharing {...}"
                        : "Give the operand the action, or take it out of the set");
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
