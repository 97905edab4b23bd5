package org.fase.analysis.question.caution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fase.analysis.engine.schedule.Answer;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.network.Usage;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.alphabet.Alphabet;

/**
 * The checks that need to know which actions occur. They follow an answer, and share its budget for checks.
 *
 * @param position that of the process in its assertion
 */
public record UsageChecks(ProcessSource process, Optional<SourceRange> position, Portfolio engines) {
    /** For any assertion. */
    public Cautions stuckComponents(Answer<?> answer) {
        return check(answer, StuckComponents::in);
    }

    /** For an assertion on traces, which a process without any satisfies. */
    public Cautions onTraces(Answer<?> answer, Optional<ForbiddenActions> forbidden) {
        return check(answer, usage -> {
            List<Caution> cautions = new ArrayList<>();
            if (usage.visibleActions().isEmpty()) {
                cautions.add(Caution.at(
                        position,
                        process.name() + " performs no visible action, so nothing that it does can be wrong"));
            }
            forbidden.ifPresent(set -> cautions.addAll(set.neverOffered(usage, this::alphabet)));
            cautions.addAll(StuckComponents.in(usage));
            return cautions;
        });
    }

    /** For an assertion that counts actions. */
    public Cautions onCounts(Answer<?> answer, List<CountedActions> counted) {
        return check(
                answer,
                usage -> Stream.concat(
                                CountedActions.idle(counted, process.name(), usage, this::alphabet).stream(),
                                StuckComponents.in(usage).stream())
                        .toList());
    }

    private Alphabet alphabet() {
        return new Alphabet(process.term(engines.context()).orElseThrow(), engines.context());
    }

    private Cautions check(Answer<?> answer, Function<Usage, List<Caution>> checks) {
        return engines.followUp(answer, engine -> engine.usage(process))
                .map(checks)
                .map(Cautions::of)
                .orElse(Cautions.outOfReach("whether " + process.name() + " waits for an action that never occurs"));
    }
}
