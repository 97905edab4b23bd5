package org.fase.analysis.question.caution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.source.WrittenClaim;

/** Finds out which prefixes of an assertion's process take part in some run. */
public record CoverageSearch(WrittenClaim claim, Portfolio engines) {
    /** So much work takes about a second. */
    private static final long QUICK = 12_000_000;

    public Coverage complete() {
        return coverage(engines.ask(this::firing).value());
    }

    /** Empty if that is much work, or meets a limit or an error. */
    public Optional<Coverage> ifQuick() {
        return engines.askWithin(QUICK, this::firing).map(this::coverage);
    }

    private Set<SourceRange> firing(Engine engine) {
        return engine.usage(claim.systemByPlace())
                .firedMoves()
                .flatMap(move -> move.sources().stream())
                .collect(Collectors.toSet());
    }

    private Coverage coverage(Set<SourceRange> firing) {
        Map<Boolean, List<Coverage.Place>> byFiring =
                claim.places().stream().collect(Collectors.partitioningBy(place -> firing.contains(place.position())));
        return new Coverage(byFiring.get(true), byFiring.get(false));
    }
}
