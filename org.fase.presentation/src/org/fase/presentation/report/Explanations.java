package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Restart;
import org.fase.analysis.result.Starvation;
import org.fase.analysis.result.Substitution;
import org.fase.presentation.report.Finding.Detail;

/** The details that several kinds of result share: deadlocks, requests that are never answered, and the engine. */
final class Explanations {
    private static final int MOST_NAMED = 12;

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
                .limit(MOST_NAMED)
                .forEach(each -> waiting.add(each.component() + " for " + String.join(" or ", each.actions())));
        if (deadlock.waiting().size() > MOST_NAMED) {
            waiting.add("and " + (deadlock.waiting().size() - MOST_NAMED) + " more");
        }
        details.addAll(Detail.lines("waiting", waiting));
        if (!deadlock.allEnded() && !deadlock.ended().isEmpty()) {
            details.add(Detail.of("ended", some(deadlock.ended())));
        }
        details.addAll(Detail.lines("advice", deadlock.advice()));
        return details;
    }

    /** One line, for where a table takes the place of the findings. */
    static String deadlockWarning(String subject, Deadlock deadlock) {
        return subject + ": a deadlock " + when(deadlock)
                + whoHasEnded(deadlock)
                + deadlock.advice().stream().map(". "::concat).collect(Collectors.joining());
    }

    private static String whoHasEnded(Deadlock deadlock) {
        List<String> ended = deadlock.ended();
        if (ended.isEmpty()) {
            return "";
        }
        return deadlock.allEnded()
                ? ", where all components have ended"
                : ", where " + some(ended) + (ended.size() == 1 ? " has" : " have") + " ended";
    }

    static String some(List<String> names) {
        return names.size() <= MOST_NAMED
                ? Phrases.list(names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }

    private static String when(Deadlock deadlock) {
        return deadlock.witness().compact().steps().isEmpty()
                ? "at the start"
                : "after " + WitnessText.line(deadlock.witness());
    }

    /** Which kind of cycle it is, and what a modeller does about it. */
    static List<Detail> starvation(Starvation starvation) {
        List<Detail> details = new ArrayList<>(ofKind(starvation));
        if (starvation.kind() != Starvation.Kind.UNBOUNDED_WAIT
                && starvation.restart().isEmpty()
                && !starvation.unbounded().isEmpty()) {
            details.add(Detail.of("also", unbounded(starvation)));
        }
        return details;
    }

    private static String unbounded(Starvation starvation) {
        return "there is no time bound on "
                + some(starvation.unbounded().stream()
                        .map(each -> String.join(" or ", each.actions()) + " in " + each.component())
                        .toList())
                + ", so it may never happen";
    }

    private static List<Detail> ofKind(Starvation starvation) {
        String withheld = Phrases.list(starvation.withheld());
        return switch (starvation.kind()) {
            case WITHHELD_ACTION ->
                causeAndRemedy(
                        "the user withholds " + withheld,
                        (starvation.withheld().size() == 1
                                        ? "if it happens by itself, hide it"
                                        : "hide those that happen by themselves")
                                + ", as in P / {" + String.join(", ", starvation.withheld()) + "}");
            case WITHHELD_REQUEST ->
                causeAndRemedy(
                        "the user withholds " + withheld,
                        "let the process answer without waiting for another request, as after a time-out");
            case DEADLOCK ->
                causeAndRemedy("a deadlock: only time can pass", "'assert P deadlock free;' shows who waits for what");
            case REPETITION -> repetition(starvation);
            case UNBOUNDED_WAIT ->
                causeAndRemedy(unbounded(starvation), "if it must happen, write a number in place of its <*>");
            case TIME_STOP ->
                causeAndRemedy(
                        "time stops: no run of taus leads to a time step or a response",
                        "make a prefix in the loop of urgent taus lazy, by dropping its _");
        };
    }

    private static List<Detail> repetition(Starvation starvation) {
        if (!starvation.spinning().isEmpty()) {
            return causeAndRemedy(
                    starvation.spinning().stream()
                                    .limit(MOST_NAMED)
                                    .map(each -> each.process() + " keeps reading " + some(each.variables()))
                                    .collect(Collectors.joining("; "))
                            + ", and nobody writes any more",
                    "check who should write the value that ends the wait, and why it does not get there");
        }
        return starvation
                .restart()
                .map(Explanations::restart)
                .orElseGet(() -> causeAndRemedy(
                        "others keep overtaking, or a retry repeats", "serve requests in turn, or bound the retries"));
    }

    private static List<Detail> restart(Restart restart) {
        String partner = restart.partner();
        List<String> wanted = restart.starved().actions();
        List<Detail> details = new ArrayList<>(causeAndRemedy(
                restart.starved().component() + " waits for " + String.join(" or ", wanted)
                        + ", but the clock of its partner " + partner + " is restarted by " + some(restart.actions())
                        + (restart.by().isEmpty() ? "" : " of " + some(restart.by())),
                "if " + partner + " is passive, like a variable, make all its prefixes and reads urgent with _"));
        if (restart.likeReads()) {
            details.add(Detail.of(
                    "",
                    "or write what does not change it as a read: {" + String.join(", ", restart.actions())
                            + "} |> ..."));
        }
        return details;
    }

    static List<Detail> causeAndRemedy(String cause, String remedy) {
        return List.of(Detail.of("cause", cause), Detail.of("remedy", remedy));
    }
}
