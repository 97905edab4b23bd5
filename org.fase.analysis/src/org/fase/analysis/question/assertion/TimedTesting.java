package org.fase.analysis.question.assertion;

import java.util.List;
import java.util.Optional;
import org.fase.analysis.engine.FrozenTime;
import org.fase.analysis.engine.TestAnswer;
import org.fase.analysis.engine.schedule.Answer;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.TestPerformance;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.alphabet.VisibleActions;

/** The paper's timed test of a process by an observer. */
public final class TimedTesting {
    private TimedTesting() {}

    /**
     * @param observed {@code P || O}
     * @param position that of the observer in an assertion
     */
    public static Answer<TestPerformance> run(
            ProcessSource process,
            ProcessSource observer,
            ProcessSource observed,
            Optional<SourceRange> position,
            Portfolio engines) {
        Answer<TestAnswer> answer = engines.ask(engine -> engine.longestDelay(observed));
        List<Caution> aboutObserver = VisibleActions.missingFromObserver(process, observer, engines.context()).stream()
                .map(warning -> Caution.at(position, warning))
                .toList();
        Cautions cautions = Cautions.saying(observed.warnings())
                .and(Cautions.of(aboutObserver))
                // An action that the observer lacks is the more telling reason why it does not succeed.
                .and(
                        aboutObserver.isEmpty()
                                ? ifNeverSucceeding(answer, observer, observed, position, engines)
                                : Cautions.NONE)
                .and(answer.value().frozen().cautions(Optional.of(observer.name())));
        return answer.with(new TestPerformance(
                process.name(),
                observer.name(),
                observed.constants(),
                answer.value().slowest().timeSteps(),
                answer.value().slowest().witness(),
                observed.usedConstants(),
                answer.engine().kind(),
                cautions));
    }

    private static Cautions ifNeverSucceeding(
            Answer<TestAnswer> answer,
            ProcessSource observer,
            ProcessSource observed,
            Optional<SourceRange> position,
            Portfolio engines) {
        // If time can neither pass for ever nor be frozen, every run comes to omega.
        if (!answer.value().slowest().timeSteps().isInfinite()
                && answer.value().frozen().equals(FrozenTime.NONE)) {
            return Cautions.NONE;
        }
        return engines.followUp(answer, engine -> engine.occurrence(observed, Label.OMEGA::equals))
                .map(success -> success.isPresent()
                        ? Cautions.NONE
                        : Cautions.of(List.of(Caution.at(
                                position, observer.name() + " reaches omega in no run, so it never succeeds"))))
                .orElse(Cautions.outOfReach("whether " + observer.name() + " can reach omega"));
    }
}
