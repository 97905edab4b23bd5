package org.fase.analysis.question.assertion;

import java.util.ArrayList;
import java.util.List;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.engine.schedule.Answer;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.result.TestPerformance;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.alphabet.VisibleActions;

/** The paper's timed test of a process by an observer. */
public final class TimedTesting {
    private TimedTesting() {}

    /** @param observed {@code P || O} */
    public static Answer<TestPerformance> run(
            ProcessSource process, ProcessSource observer, ProcessSource observed, Portfolio engines) {
        Answer<SlowestRun> run = engines.ask(engine -> engine.longestDelay(observed));
        List<String> warnings = new ArrayList<>(observed.warnings());
        warnings.addAll(VisibleActions.missingFromObserver(process, observer, engines.context()));
        TestPerformance test = new TestPerformance(
                process.name(),
                observer.name(),
                observed.constants(),
                run.value().timeSteps(),
                run.value().witness(),
                observed.usedConstants(),
                run.engine(),
                warnings);
        return new Answer<>(test, run.engine(), run.substitution());
    }
}
