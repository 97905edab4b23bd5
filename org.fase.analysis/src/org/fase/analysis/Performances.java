package org.fase.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.explore.ExplorationMode;
import org.fase.analysis.performance.PerformanceAnalysis;
import org.fase.analysis.performance.ResponseProcess;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessSource;

/** Analyses the response processes of one source. */
final class Performances {
    private final ProcessSource source;
    private final List<BigInteger> requests;
    private final List<BigInteger> witnessed;
    private final RunContext context;

    Performances(ProcessSource source, List<BigInteger> requests, List<BigInteger> witnessed, RunContext context) {
        Stream.concat(requests.stream(), witnessed.stream())
                .filter(n -> n.signum() <= 0)
                .findFirst()
                .ifPresent(n -> {
                    throw new InputException("rp(n) needs at least one request, not " + n);
                });
        this.source = source;
        this.requests = requests;
        this.witnessed = witnessed;
        this.context = context;
    }

    static ResponseProcess responseProcess(ProcessSource source, String process, RunContext context) {
        return ResponseProcess.of(
                source.rts(process, ExplorationMode.RESPONSE, GraphKind.REDUCED, context), process, context);
    }

    ResponsePerformance of(String process) {
        return new PerformanceAnalysis(responseProcess(source, process, context), context)
                .analyze(process, source.constants(), source.kind(), source.hiddenFacts(), requests, witnessed);
    }

    List<ResponsePerformance> ofAll() {
        List<String> unused = source.ownProcesses(true);
        List<NotAResponseProcessException> refusals = new ArrayList<>();
        List<ResponsePerformance> results = new ArrayList<>();
        for (String process : unused.isEmpty() ? source.ownProcesses(false) : unused) {
            try {
                results.add(of(process));
            } catch (NotAResponseProcessException refusal) {
                refusals.add(refusal);
            }
            if (unused.isEmpty() && !results.isEmpty()) {
                break;
            }
        }
        if (!results.isEmpty()) {
            return results;
        }
        if (refusals.isEmpty()) {
            throw new InputException(source.file() + " defines no process without parameters to analyse");
        }
        throw refusals.size() == 1
                ? refusals.get(0)
                : new InputException(refusals.stream()
                        .flatMap(refusal -> refusal.problems().stream())
                        .toList());
    }
}
