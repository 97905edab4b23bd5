package org.fase.analysis.question;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.engine.schedule.Answer;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.source.ModelSource;
import org.fase.analysis.source.ProcessSource;

/** Analyses the response processes of one source. */
public final class Performances {
    private final ModelSource source;
    private final List<BigInteger> requests;
    private final List<BigInteger> witnessed;
    private final Portfolio engines;

    public Performances(ModelSource source, List<BigInteger> requests, List<BigInteger> witnessed, Portfolio engines) {
        this.source = source;
        this.requests = checked(requests);
        this.witnessed = checked(witnessed);
        this.engines = engines;
    }

    public static List<BigInteger> checked(List<BigInteger> requests) {
        for (BigInteger n : requests) {
            if (n.signum() <= 0) {
                throw new InputException("rp(n) needs at least one request, not " + n);
            }
        }
        return requests;
    }

    /** An engine that proves no formula leaves the others to try. */
    public static Answer<ResponsePerformance> analyze(
            ProcessSource process, List<BigInteger> requests, List<BigInteger> witnessed, Portfolio engines) {
        return engines.ask(
                engine -> engine.analyze(process, requests, witnessed),
                result -> result.formula().isPresent());
    }

    public ResponsePerformance of(String process) {
        return analyze(source.process(process), requests, witnessed, engines).value();
    }

    public List<ResponsePerformance> ofAll() {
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
        if (!source.claims().isEmpty()) {
            throw withAdviceToVerify(refusals);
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

    /** Several refusals would bury the advice, but a single one may well be a slip in a process meant to respond. */
    private NotAResponseProcessException withAdviceToVerify(List<NotAResponseProcessException> refusals) {
        String advice =
                " defines no response process, which has only the actions in and out and pairs them up. Verify its"
                        + " assertions instead, or name a process with its requests relabelled to in and its responses to out";
        if (refusals.size() != 1) {
            return new NotAResponseProcessException(source.file() + advice, List.of());
        }
        NotAResponseProcessException only = refusals.get(0);
        return new NotAResponseProcessException(
                only.problems().get(0).message() + ". " + source.file() + advice, only.witnesses());
    }
}
