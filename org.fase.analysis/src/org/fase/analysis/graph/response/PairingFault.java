package org.fase.analysis.graph.response;

import java.util.List;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.TraceText;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/**
 * Why requests and responses do not pair up.
 *
 * @param traces a shortest trace that ends in a foreign action or in a response that nobody asked for; or two that reach
 *     one state with different numbers of pending requests
 */
public record PairingFault(Pairing pairing, List<Witness> traces) {
    /** A sentence without its last full stop, which calls the process "it". */
    public String reason() {
        Witness first = traces.get(0);
        if (traces.size() > 1) {
            return "a request can be lost. It reaches the same state with " + pendingAfter(first) + " and with "
                    + pendingAfter(traces.get(1));
        }
        Label last = first.prefix().get(first.prefix().size() - 1).label();
        String fault = pairing.isForeign(last)
                ? ", but only in, out and tau may occur. Hide or relabel the action"
                : " with no request pending";
        return "it can perform " + last + fault + ". Shortest trace: " + TraceText.of(first);
    }

    public NotAResponseProcessException refusal(String process) {
        return new NotAResponseProcessException(process + " is not a response process: " + reason(), traces);
    }

    private String pendingAfter(Witness trace) {
        int pending = trace.compact().steps().stream()
                .map(Step::label)
                .mapToInt(pairing::pendingChange)
                .sum();
        return pending + " pending (trace: " + TraceText.of(trace) + ")";
    }
}
