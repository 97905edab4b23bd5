package org.fase.analysis.engine;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.response.PairingFault;
import org.fase.analysis.result.Evidence;

/**
 * What an engine finds out about a latency.
 *
 * @param evidence {@link Evidence.Latency} or {@link Evidence.Unpaired}
 * @param frozen while a request is pending
 */
public record LatencyAnswer(Evidence evidence, FrozenTime frozen) {
    /** @param search is asked only if the latency is finite */
    public static LatencyAnswer of(
            SlowestRun slowest, Pairing pairing, Optional<BigInteger> deadline, Supplier<FrozenTime> search) {
        return new LatencyAnswer(slowest.asLatency(pairing, deadline), slowest.frozen(search));
    }

    public static LatencyAnswer unpaired(PairingFault fault) {
        return new LatencyAnswer(new Evidence.Unpaired(fault.reason(), fault.traces()), FrozenTime.NONE);
    }
}
