package org.fase.analysis.question.assertion;

import java.util.ArrayList;
import java.util.List;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.result.TestPerformance;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.alphabet.VisibleActions;

/** The paper's timed test of a process by an observer. */
public final class TimedTesting {
    private TimedTesting() {}

    /** @param observed {@code P || O} */
    public static TestPerformance run(
            ProcessSource process, ProcessSource observer, ProcessSource observed, Engine engine, RunContext context) {
        SlowestRun run = engine.longestDelay(observed);
        List<String> warnings = new ArrayList<>(observed.warnings());
        warnings.addAll(VisibleActions.missingFromObserver(process, observer, context));
        return new TestPerformance(
                process.name(),
                observer.name(),
                observed.constants(),
                run.timeSteps(),
                run.witness(),
                observed.usedConstants(),
                engine.kind(),
                warnings);
    }
}
