package org.fase.analysis.ui.analyses;

import java.util.List;
import java.util.Optional;
import org.fase.analysis.ui.forms.Question;

/** The analyses, by the ids under which plugin.xml and the remembered choices know them. */
public final class Analyses {
    public static final ResponseAnalysis PERFORMANCE = new ResponseAnalysis();

    public static final VerifyAnalysis VERIFICATION = VerifyAnalysis.INSTANCE;

    private static final List<Analysis> ALL = List.of(
            PERFORMANCE,
            VERIFICATION,
            new ComparisonAnalysis(),
            TestAnalysis.INSTANCE,
            new BottleneckAnalysis(PERFORMANCE),
            new TraceAnalysis(),
            new Export());

    private Analyses() {}

    public static Optional<Analysis> withId(String formId) {
        return ALL.stream()
                .filter(analysis -> analysis.form().id().equals(formId))
                .findAny();
    }

    public static void start(Question question) {
        withId(question.formId()).ifPresent(analysis -> analysis.start(question.choice()));
    }
}
