package org.fase.analysis.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Participant;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/**
 * Whether a cycle of urgent steps can be reached while a question's clock runs. It lets no time pass, so whatever waits for
 * time meanwhile seems to take none. {@code UrgentLoops} rules that out for most models without a look at their states.
 *
 * @param loop a run that ends in such a cycle
 * @param isChecked false if there may be one though none was found
 */
public record FrozenTime(Optional<Witness> loop, boolean isChecked) {
    /** Also for a time that is infinite, as that cannot be too low. */
    public static final FrozenTime NONE = new FrozenTime(Optional.empty(), true);

    public static final FrozenTime UNCHECKED = new FrozenTime(Optional.empty(), false);

    /** What can freeze the clock of rp or of a latency. A loop of visible actions needs a user who goes along. */
    public static final Predicate<Label> TAUS = label -> label.kind() == Label.Kind.TAU;

    /** In {@code P || O} the observer is the user, so there every action but omega is as good as a tau. */
    public static final Predicate<Label> STEPS_OF_A_TEST = label -> !label.isTimeStep() && !label.equals(Label.OMEGA);

    /** In a stay every action that is due happens. */
    public static final Predicate<Label> ACTIONS = label -> !label.isTimeStep();

    public static FrozenTime of(Optional<Witness> loop) {
        return new FrozenTime(loop, true);
    }

    /** @param observer present if the loop is a run of the process beside this observer */
    public Cautions cautions(Optional<String> observer) {
        return isChecked
                ? Cautions.of(loop.stream()
                        .map(run -> new Caution(message(run), position(), loop, observer))
                        .toList())
                : Cautions.outOfReach("whether a loop of urgent steps can freeze time");
    }

    /** The prefix to make lazy. A read stays urgent for as long as it is offered, so its partner is the one to change. */
    public Optional<SourceRange> position() {
        return loop.stream()
                .flatMap(FrozenTime::participants)
                .sorted(Comparator.comparing(Participant::read))
                .flatMap(participant -> participant.sources().stream())
                .findFirst();
    }

    private static String message(Witness run) {
        List<String> steps = participants(run)
                .map(each -> each.action() + " of "
                        + run.initialComponents().get(each.component()).name())
                .distinct()
                .toList();
        return "time can be frozen by a loop of urgent steps (" + Names.few(steps)
                + "), so the times may be too low. Give the loop a lazy step: a prefix without _ that is not a read";
    }

    private static Stream<Participant> participants(Witness run) {
        return run.cycle().stream().map(Step::participants).flatMap(List::stream);
    }
}
