package org.fase.analysis.semantics.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.ComponentState.Role;
import org.fase.analysis.result.Offer;
import org.fase.analysis.semantics.term.Move;
import org.fase.analysis.semantics.term.Origin;
import org.fase.analysis.semantics.term.Part;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.TermShape;

/** Describes the components of an algorithm as its processes, variables and channels. */
final class PartDescriber {
    private PartDescriber() {}

    /** What the component calls the action of a move. */
    static String actionOf(Move move) {
        return Optional.ofNullable(move.origin())
                .flatMap(Origin::wording)
                .orElseGet(() -> move.written().toString());
    }

    /** @param offers one for each move of the term */
    static ComponentState describe(String name, Part part, Term term, List<Offer> offers) {
        if (part instanceof Part.Process) {
            return new ComponentState(
                    name, true, part.state(), ofProcess(term, offers), TermShape.sources(term), Role.PROCESS);
        }
        if (part instanceof Part.Channel || part instanceof Part.Clock) {
            List<Offer> deliveries = merged(offers.stream()
                    .filter(offer -> offer.action().equals(Part.Channel.DELIVERY))
                    .toList());
            return new ComponentState(name, true, part.state(), deliveries, List.of(), Role.CHANNEL);
        }
        return new ComponentState(
                name,
                true,
                part.state(),
                List.of(),
                List.of(),
                part instanceof Part.Ended ? Role.PROCESS : Role.VARIABLE);
    }

    /** A user sees one channel, with the messages of its queue and the time of its clock. */
    static ComponentState joined(ComponentState queue, ComponentState clock) {
        return new ComponentState(queue.name(), queue.present(), queue.term(), clock.offers(), List.of(), queue.role());
    }

    /** A process that is blocked whatever the others do has no move, but still waits at its statement. */
    private static List<Offer> ofProcess(Term term, List<Offer> offers) {
        if (!offers.isEmpty()) {
            return merged(offers);
        }
        return TermShape.blockedAt(term).stream()
                .map(statement -> new Offer(
                        statement, statement, Move.UNBOUNDED, false, Offer.Status.BLOCKED, TermShape.sources(term)))
                .toList();
    }

    /** A read has a move for each value that it might find. Together they are one offer, which is as far as the furthest of them. */
    private static List<Offer> merged(List<Offer> offers) {
        Map<List<Object>, Offer> steps = new LinkedHashMap<>();
        for (Offer offer : offers) {
            steps.merge(
                    List.of(offer.action(), offer.sources()),
                    offer,
                    (old, other) -> old.status().compareTo(other.status()) >= 0 ? old : other);
        }
        return List.copyOf(steps.values());
    }
}
