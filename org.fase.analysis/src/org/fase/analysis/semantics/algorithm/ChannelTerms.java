package org.fase.analysis.semantics.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.WrittenBound;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.analysis.semantics.lowering.WrittenBounds;
import org.fase.analysis.semantics.term.Action;
import org.fase.analysis.semantics.term.Origin;
import org.fase.analysis.semantics.term.Part;
import org.fase.analysis.semantics.term.Relabelling;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;
import org.fase.dsl.eval.Store;
import org.fase.dsl.pafas.Channel;

/**
 * The terms of one channel. Every ordinary move of a component restarts its prefixes, but a send must not restart the time of the
 * oldest message. So a channel is a queue with urgent prefixes beside a clock, which joins only the steps that bring a new
 * message to the front or leave none. One that holds a single message, or has no delay, needs no such clock.
 */
final class ChannelTerms {
    /** The actions that the queue and the clock share. */
    private static final String CLOCK_FAMILY = "clocked access";

    private static final String DELIVERY = Part.Channel.DELIVERY;

    private final AlgorithmTerms algorithm;
    private final Terms terms;
    private final SharedCell cell;
    private final SourceRange range;
    private final long capacity;
    private final long delay;
    private final Supplier<WrittenBound> writtenDelay;
    private final boolean hasClock;

    /** By the message that they need. A send needs none. */
    private final Map<Optional<List<Long>>, List<Access>> accesses;

    private final NumberedStates<List<List<Long>>> queue;

    /** Its state is whether it runs. */
    private final NumberedStates<Boolean> clock;

    ChannelTerms(AlgorithmTerms algorithm, SharedCell cell) {
        Declarations declarations = algorithm.translation().declarations();
        Channel syntax = (Channel) cell.declaration();
        this.algorithm = algorithm;
        this.terms = algorithm.terms();
        this.cell = cell;
        this.range = new SyntaxOrigin(syntax).range();
        this.capacity = declarations.capacityOf(syntax);
        this.delay = declarations.delayOf(syntax);
        this.writtenDelay = new WrittenBounds(declarations.evaluator())
                .of(syntax.getDelay(), range, "a message in " + syntax.getName(), delay, Store.EMPTY);
        this.hasClock = capacity > 1 && delay > 0;

        this.accesses = algorithm.repertoire().accessesOf(cell).stream().collect(Collectors.groupingBy(Access::found));
        Set<String> urgentNames = Set.of(Access.FAMILY, CLOCK_FAMILY);
        this.queue = new NumberedStates<>(cell.name(), range, urgentNames, this::queue);
        this.clock = new NumberedStates<>(cell.name(), range, urgentNames, this::clock);
    }

    Term initial() {
        Term empty = queue.call(List.of(), terms);
        if (!hasClock) {
            return empty;
        }
        Relabelling.Renamings renamings = new Relabelling.Renamings();
        for (Access access : algorithm.repertoire().accessesOf(cell)) {
            renamings.add(clocked(access, true), access.action());
            renamings.add(clocked(access, false), access.action());
        }
        return terms.relabelled(
                algorithm.parallel(empty, AlgorithmTerms.family(CLOCK_FAMILY), clock.call(false, terms)),
                renamings.toFunction().unspelt());
    }

    private Term queue(List<List<Long>> messages) {
        String contents = messages.isEmpty()
                ? "empty"
                : messages.stream().map(cell::spell).collect(Collectors.joining(" "));
        Part part = new Part.Channel(cell.name(), contents);
        Origin delivery = new PartOrigin(range, part, DELIVERY);

        List<Term> prefixes = new ArrayList<>();
        for (Access receive : messages.isEmpty() ? List.<Access>of() : needing(Optional.of(messages.get(0)))) {
            Term rest = queue.call(List.copyOf(messages.subList(1, messages.size())), terms);
            prefixes.add(
                    hasClock
                            ? terms.prefix(clocked(receive, messages.size() > 1), 0, rest, delivery)
                            : terms.prefix(receive.action(), delay, rest, delivery, writtenDelay));
        }
        for (Access send : messages.size() < capacity ? needing(Optional.empty()) : List.<Access>of()) {
            Term longer = queue.call(
                    Stream.concat(messages.stream(), send.left().stream()).toList(), terms);
            Action action = hasClock && messages.isEmpty() ? clocked(send, true) : send.action();
            prefixes.add(terms.prefix(action, 0, longer, new PartOrigin(range, part, "accept")));
        }
        return algorithm.sum(prefixes.stream(), delivery);
    }

    private Term clock(boolean runs) {
        Origin origin = new PartOrigin(
                range, new Part.Clock(cell.name() + " clock", runs ? "running" : "idle"), runs ? DELIVERY : "accept");
        if (!runs) {
            return algorithm.sum(
                    needing(Optional.empty()).stream()
                            .map(send -> terms.prefix(clocked(send, true), 0, clock.call(true, terms), origin)),
                    origin);
        }
        return algorithm.sum(
                algorithm.repertoire().accessesOf(cell).stream()
                        .filter(access -> access.found().isPresent())
                        .flatMap(receive -> Stream.of(true, false)
                                .map(more -> terms.prefix(
                                        clocked(receive, more), delay, clock.call(more, terms), origin, writtenDelay))),
                origin);
    }

    private List<Access> needing(Optional<List<Long>> oldest) {
        return accesses.getOrDefault(oldest, List.of());
    }

    /** The access as the queue and the clock share it, which also says whether the clock runs afterwards. */
    private static Action clocked(Access access, boolean runs) {
        return Action.of(
                ActionName.phrase(CLOCK_FAMILY, access.text() + (runs ? ", with a message left" : ", with none left")));
    }
}
