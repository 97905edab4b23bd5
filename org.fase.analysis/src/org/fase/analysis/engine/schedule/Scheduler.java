package org.fase.analysis.engine.schedule;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.runtime.Outlook;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.runtime.WorkMeter;
import org.fase.analysis.semantics.explore.ListingCost;
import org.fase.dsl.threads.Unchecked;

/**
 * Answers one question with whichever contender needs the least work. They take turns, and the one that has done least goes
 * next, so none does much more than the one that answers. Nothing here reads a clock, and so the same one answers on every
 * run.
 *
 * <p>A contender that declines, or reaches a limit, leaves the rest to go on. Any other failure, such as an error in the
 * model, ends the question.
 */
final class Scheduler<T> {
    /** A turn takes a contender so far past the next one. Shorter turns would only cost switches. */
    static final long TURN = 8 * WorkMeter.BETWEEN_CHECKPOINTS;

    /** The counts leave out spare room and garbage, so together they may come to only one part in so many of the heap. */
    private static final int SHARED_PART = 2;

    /** A contender that holds less than one part in so many of the heap is in nobody's way. */
    private static final int SMALL_PART = 20;

    /** No count of work gets here, and sums of such counts still fit a long. */
    private static final long NEVER = Long.MAX_VALUE / 4;

    /** A contender, and how it stands. */
    private final class Entry {
        private final Contender<T> contender;
        private Attempt<T> attempt;
        private long leastWork;
        private boolean out;

        /** The one that it has given up its memory for. */
        private Optional<Entry> waitsFor = Optional.empty();

        Entry(Contender<T> contender) {
            this.contender = contender;
            this.attempt = new Attempt<>(contender, context, counts);
        }

        boolean isRunning() {
            return !out && waitsFor.map(other -> other.out).orElse(true);
        }

        /** Work that it is bound to do counts as done: until the others have done as much, it cannot be the first. */
        long position() {
            long listing = attempt.listsUntimedStates() ? counts.untimedListing : 0;
            return Math.max(attempt.work(), Math.max(leastWork, listing)) - headStart();
        }

        long headStart() {
            return contender.headStart().applyAsLong(leastWork);
        }

        boolean holdsMuch() {
            return isRunning() && attempt.bytes() > heapBytes / SMALL_PART;
        }

        void giveWayTo(Entry other) {
            attempt.breakOff();
            attempt = new Attempt<>(contender, context, counts);
            waitsFor = Optional.of(other);
        }
    }

    /** Takes in what any contender finds out about the number of states. */
    private final class StateCounts implements WorkMeter.Supervisor {
        /** The least work of listing the states without time. */
        private long untimedListing;

        @Override
        public void statesCounted(BigInteger states, int components) {
            for (Entry entry : entries) {
                long least = Math.min(NEVER, entry.contender.leastWork().of(states, components));
                entry.leastWork = Math.max(entry.leastWork, least);
            }
        }

        @Override
        public void untimedStatesCounted(BigInteger states, int components) {
            untimedListing = Math.min(NEVER, ListingCost.least(states, components));
        }
    }

    private final StateCounts counts = new StateCounts();
    private final Predicate<T> isComplete;
    private final RunContext context;
    private final long heapBytes;
    private final List<Entry> entries;

    /**
     * @param contenders the preferred one first
     * @param isComplete an answer that is not, such as values without a formula, is given only if none finds a better one
     */
    Scheduler(List<Contender<T>> contenders, Predicate<T> isComplete, RunContext context, long heapBytes) {
        this.isComplete = isComplete;
        this.context = context;
        this.heapBytes = heapBytes;
        this.entries = contenders.stream().map(Entry::new).toList();
    }

    /** @throws LimitException that of the first contender that reached a limit, if none has an answer */
    T run() {
        try {
            for (Optional<Entry> next = earliest(running()); next.isPresent(); next = earliest(running())) {
                Entry entry = next.get();
                entry.attempt.takeTurn(workAllowed(entry), bytesAllowed(entry));
                Optional<T> answer = entry.attempt.answer();
                if (answer.filter(isComplete).isPresent()) {
                    return answer.get();
                }
                entry.out = answer.isPresent();
                entry.attempt.failure().ifPresent(failure -> failed(entry, failure));
                dropHopeless();
                shareMemory();
            }
            return entries.stream()
                    .flatMap(entry -> entry.attempt.answer().stream())
                    .findFirst()
                    .orElseThrow(this::firstFailure);
        } finally {
            entries.forEach(entry -> entry.attempt.breakOff());
        }
    }

    private Stream<Entry> running() {
        return entries.stream().filter(Entry::isRunning);
    }

    private Stream<Entry> others(Entry entry) {
        return running().filter(other -> other != entry);
    }

    private Optional<Entry> earliest(Stream<Entry> candidates) {
        return candidates.min(Comparator.comparingLong(Entry::position));
    }

    private long workAllowed(Entry entry) {
        return earliest(others(entry))
                .map(next -> next.position() + entry.headStart() + TURN)
                .orElse(entry.attempt.work() + TURN);
    }

    private long bytesAllowed(Entry entry) {
        long held = heldBy(others(entry));
        return held == 0 ? Long.MAX_VALUE : Math.max(heapBytes / SHARED_PART - held, heapBytes / SMALL_PART);
    }

    private long heldBy(Stream<Entry> holders) {
        return holders.filter(Entry::holdsMuch)
                .mapToLong(entry -> entry.attempt.bytes())
                .sum();
    }

    /**
     * If an unrivalled engine has found only part of an answer, the others are unlikely to find any, and the user should not
     * wait for their limits. One that has listed all its states is past what is hard for it, and goes on.
     */
    private void dropHopeless() {
        if (entries.stream()
                .map(entry -> entry.attempt)
                .anyMatch(attempt -> attempt.answer().isPresent() && attempt.outlook() == Outlook.UNRIVALLED)) {
            entries.forEach(entry -> entry.out |= !entry.attempt.hasListed());
        }
    }

    private void failed(Entry entry, Throwable failure) {
        if (!(failure instanceof LimitException || failure instanceof DeclinedException)) {
            throw Unchecked.of(failure);
        }
        boolean heapWasFull =
                failure instanceof LimitException reached && reached.limit().isEmpty();
        others(entry)
                .filter(other -> heapWasFull && other.holdsMuch())
                .findFirst()
                .ifPresentOrElse(entry::giveWayTo, () -> entry.out = true);
    }

    /**
     * When the heap is too small for all, the one that holds most keeps it, as it will be the first to answer or to run out.
     * That does not go for one that is only waiting for its turn because it has far to go.
     */
    private void shareMemory() {
        if (heldBy(running()) <= heapBytes / SHARED_PART) {
            return;
        }
        List<Entry> holders = running()
                .filter(Entry::holdsMuch)
                .sorted(Comparator.comparing((Entry entry) -> entry.leastWork > entry.attempt.work())
                        .thenComparingLong(entry -> -entry.attempt.bytes()))
                .toList();
        holders.stream().skip(1).forEach(entry -> entry.giveWayTo(holders.get(0)));
    }

    /** A limit says more than a refusal, as the user can raise it. */
    private RuntimeException firstFailure() {
        return Unchecked.of(entries.stream()
                .flatMap(entry -> entry.attempt.failure().stream())
                .min(Comparator.comparing(DeclinedException.class::isInstance))
                .orElseThrow());
    }
}
