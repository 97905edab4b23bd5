package org.fase.analysis.question.caution;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Supplier;
import org.fase.analysis.engine.Names;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.network.Usage;
import org.fase.analysis.semantics.term.ActionRange;
import org.fase.analysis.semantics.term.ActionSet;
import org.fase.analysis.source.alphabet.Alphabet;

/** The set of a {@code never}, checked for members that could not occur in any system made of these components. */
public record ForbiddenActions(ActionSet set, Optional<SourceRange> position) {
    private static final int MOST_REPORTED = 3;

    /** This needs no states. */
    public Cautions ifEmpty() {
        return set.asRanges().isEmpty()
                ? Cautions.of(List.of(Caution.at(position, "the set is empty, so the assertion forbids nothing")))
                : Cautions.NONE;
    }

    /** @param alphabet is asked only if the runs have not come across some member */
    List<Caution> neverOffered(Usage usage, Supplier<Alphabet> alphabet) {
        List<ActionRange> missing = set.asRanges().stream()
                .filter(member -> !isOffered(
                        member, Label.Kind.VISIBLE, usage.network().labels().labels()))
                .toList();
        if (missing.isEmpty()) {
            return List.of();
        }
        Alphabet offers = alphabet.get();
        SortedSet<ActionName> occurring = usage.visibleActions();
        return missing.stream()
                .flatMap(member -> problem(member, offers, occurring).stream())
                .limit(MOST_REPORTED)
                .map(text -> Caution.at(position, text))
                .toList();
    }

    private static Optional<String> problem(ActionRange member, Alphabet alphabet, SortedSet<ActionName> occurring) {
        // A component that seems infinite may offer it later.
        if (!alphabet.isComplete() || isOffered(member, Label.Kind.VISIBLE, alphabet.offeredLabels())) {
            return Optional.empty();
        }
        if (isOffered(member, Label.Kind.TAU, alphabet.offeredLabels())) {
            return Optional.of(member + " is hidden, so it cannot be seen to occur. Take it out of the set after /");
        }
        List<ActionName> namesakes = occurring.stream()
                .filter(action -> action.name().equals(member.name()))
                .toList();
        return namesakes.isEmpty()
                ? Optional.empty()
                : Optional.of("no component offers " + member + ", though " + Names.few(namesakes)
                        + (namesakes.size() == 1 ? " occurs" : " occur") + ". Check its indices");
    }

    private static boolean isOffered(ActionRange member, Label.Kind kind, List<Label> offered) {
        return offered.stream().anyMatch(label -> label.kind() == kind && member.contains(label.actionName()));
    }
}
