package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Starvation;
import org.fase.analysis.result.Substitution;
import org.fase.presentation.report.Finding.Detail;

/** The details that several kinds of result share: deadlocks, requests that are never answered, and the engine. */
final class Explanations {
    private static final int MOST_WAITING = 12;

    private Explanations() {}

    static Detail engine(EngineKind engine, Optional<Substitution> substitution) {
        return Detail.of("engine", Phrases.engine(engine.toString(), substitution));
    }

    /** The trace to it, and who waits for what. */
    static List<Detail> deadlock(String process, Deadlock deadlock) {
        DetailLink run = new DetailLink.ToWitness("deadlock", process, Optional.empty(), deadlock.witness());
        List<Detail> details = new ArrayList<>(List.of(Detail.of("deadlock", when(deadlock), run)));
        if (deadlock.allEnded()) {
            details.add(Detail.of("waiting", "nobody: all components have ended"));
        }
        List<String> waiting = new ArrayList<>();
        deadlock.waiting().stream()
                .limit(MOST_WAITING)
                .forEach(each -> waiting.add(each.component() + " for " + String.join(" or ", each.actions())));
        if (deadlock.waiting().size() > MOST_WAITING) {
            waiting.add("and " + (deadlock.waiting().size() - MOST_WAITING) + " more");
        }
        details.addAll(Detail.lines("waiting", waiting));
        details.addAll(Detail.lines("advice", deadlock.advice()));
        return details;
    }

    /** One line, for where a table takes the place of the findings. */
    static String deadlockWarning(String subject, Deadlock deadlock) {
        return subject + ": a deadlock " + when(deadlock)
                + (deadlock.allEnded() ? ", where all components have ended" : "")
                + deadlock.advice().stream().map(". "::concat).collect(Collectors.joining());
    }

    private static String when(Deadlock deadlock) {
        return deadlock.witness().steps().isEmpty() ? "at the start" : "after " + WitnessText.line(deadlock.witness());
    }

    /** Which kind of cycle it is, and what a modeller does about it. */
    static List<Detail> starvation(Starvation starvation) {
        String withheld = Phrases.list(starvation.withheld());
        return switch (starvation.kind()) {
            case WITHHELD_ACTION ->
                causeAndRemedy(
                        "the user withholds " + withheld,
                        "hide what happens by itself, as in P / {" + String.join(", ", starvation.withheld()) + "}");
            case WITHHELD_REQUEST ->
                causeAndRemedy(
                        "the user withholds " + withheld,
                        "let the process answer without waiting for another request, as after a time-out");
            case DEADLOCK ->
                causeAndRemedy("a deadlock: only time can pass", "'assert P deadlock free;' shows who waits for what");
            case REPETITION ->
                causeAndRemedy(
                        "others keep overtaking, or a retry repeats",
                        "serve requests in turn, bound the retries, or write a read as a read: {read} |> P");
            case TIME_STOP ->
                causeAndRemedy(
                        "time stops: no run of taus leads to a time step or a response",
                        "make a prefix in the loop of urgent taus lazy, by dropping its _");
        };
    }

    private static List<Detail> causeAndRemedy(String cause, String remedy) {
        return List.of(Detail.of("cause", cause), Detail.of("remedy", remedy));
    }
}
