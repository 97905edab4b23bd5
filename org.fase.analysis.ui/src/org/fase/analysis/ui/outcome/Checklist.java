package org.fase.analysis.ui.outcome;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.result.Assertion;
import org.fase.presentation.report.AssertionReport;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;

/**
 * The assertions of one verification, each for each value of a sweep, and how far they have come. Its job fills it in
 * while the UI thread reads it.
 */
public final class Checklist {
    private final List<Assertion> assertions;
    private final List<Map<String, Long>> swept;
    private final Map<Integer, Verdict> verdicts = new HashMap<>();
    private final BitSet cancelled = new BitSet();
    private List<Statement> patterns = List.of();

    /** The rows before this one have ended. */
    private int running;

    private long runningSince = System.nanoTime();
    private Duration timeOfEnded = Duration.ZERO;

    /** How far a row has come. */
    public enum Stage {
        WAITING,
        RUNNING,
        CANCELLED,
        ENDED
    }

    /** @param decided false if an error or a limit stopped it */
    public record Verdict(Statement statement, boolean decided, Duration time) {}

    /** @param swept for each valuation, the values that the sweep varies */
    public Checklist(List<Assertion> assertions, List<Map<String, Long>> swept) {
        this.assertions = List.copyOf(assertions);
        this.swept = List.copyOf(swept);
    }

    public int size() {
        return assertions.size() * swept.size();
    }

    public Assertion assertion(int row) {
        return assertions.get(row % assertions.size());
    }

    /** As {@code lockout (N = 3)}. */
    public String name(int row) {
        return Phrases.subject(assertion(row).title(), swept.get(row / assertions.size()));
    }

    public synchronized Stage stage(int row) {
        if (verdicts.containsKey(row)) {
            return Stage.ENDED;
        }
        if (row < running || cancelled.get(row)) {
            return Stage.CANCELLED;
        }
        return row == running ? Stage.RUNNING : Stage.WAITING;
    }

    public synchronized Optional<Verdict> verdict(int row) {
        return Optional.ofNullable(verdicts.get(row));
    }

    /** How many rows have ended or been passed over, which is also the index of the one that runs. */
    public synchronized int progress() {
        return running;
    }

    public boolean isFinished() {
        return progress() == size();
    }

    public synchronized Duration timeOfRunning() {
        return isFinished() ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - runningSince);
    }

    public synchronized Duration time() {
        return timeOfEnded.plus(timeOfRunning());
    }

    /** Stops the row if it runs, and skips it if it waits. */
    public synchronized void cancel(int row) {
        cancelled.set(row);
    }

    public synchronized boolean isRunningRowCancelled() {
        return cancelled.get(running);
    }

    /** Ends the running row, and starts the next. */
    public synchronized void end(Statement statement, boolean decided) {
        verdicts.put(running, new Verdict(statement, decided, timeOfRunning()));
        skip();
    }

    /** Passes over the running row. */
    public synchronized void skip() {
        timeOfEnded = time();
        running++;
        runningSince = System.nanoTime();
    }

    /** The rows that have not ended by now never will. */
    public synchronized void close() {
        timeOfEnded = time();
        running = size();
    }

    /** What the values of a sweep show together. */
    public synchronized List<Statement> patterns() {
        return patterns;
    }

    public synchronized void setPatterns(List<Statement> found) {
        patterns = List.copyOf(found);
    }

    /** The first row whose verdict has that tone. */
    public synchronized Optional<Integer> first(Tone tone) {
        return verdicts.keySet().stream()
                .filter(row -> verdicts.get(row).statement().tone() == tone)
                .min(Integer::compare);
    }

    /** As {@code 2 of 11 assertions fail}. It is good only once every row has been found to hold. */
    public synchronized Statement tally() {
        List<Tone> decided = verdicts.values().stream()
                .filter(Verdict::decided)
                .map(verdict -> verdict.statement().tone())
                .toList();
        Tone tone;
        if (first(Tone.BAD).isPresent()) {
            tone = Tone.BAD;
        } else if (!isFinished()) {
            tone = Tone.NEUTRAL;
        } else {
            tone = decided.size() < size() || decided.contains(Tone.DOUBTFUL) ? Tone.DOUBTFUL : Tone.GOOD;
        }
        String text = isFinished()
                ? AssertionReport.tallyOf(decided, size() - (long) decided.size())
                : "checking " + (running + 1) + " of " + size();
        return new Statement("", text, tone, List.of());
    }
}
