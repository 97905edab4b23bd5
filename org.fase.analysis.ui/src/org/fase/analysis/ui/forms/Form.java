package org.fase.analysis.ui.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.ui.workspace.Target;

/**
 * What a command asks before it runs: processes, constants and its own options. The answers are remembered by file.
 *
 * @param id names the remembered answers
 * @param purpose a sentence at the top of the dialog
 * @param sweeps whether a constant can be given several values
 */
public record Form(String id, String title, String purpose, Processes processes, boolean sweeps, List<Option> options) {
    /** How many processes are to be chosen. */
    public enum Processes {
        /** The form does not ask for any. */
        NONE(0),
        /** None stands for all. */
        ANY(0),
        ONE(1),
        ONE_OR_MORE(1),
        TWO_OR_MORE(2);

        private final int fewest;

        Processes(int fewest) {
            this.fewest = fewest;
        }
    }

    /** The last answers for the file, with the target's process among the chosen. */
    public FilledForm suggestion(Target target) {
        FilledForm last = ChoiceMemory.recall(id, target.file());
        Map<String, String> values = new HashMap<>();
        options.forEach(
                option -> values.put(option.key(), last.options().getOrDefault(option.key(), option.initial())));
        List<String> chosen = new ArrayList<>(last.processes());
        target.call()
                .filter(call -> processes != Processes.NONE
                        && !mentions(last, target.process().orElseThrow()))
                .ifPresent(call -> {
                    if (processes != Processes.TWO_OR_MORE) {
                        chosen.clear();
                    }
                    chosen.add(call);
                });
        return new FilledForm(target.file(), chosen, last.constants(), values);
    }

    private static boolean mentions(FilledForm choice, String process) {
        return Stream.concat(choice.processes().stream(), choice.options().values().stream())
                .anyMatch(call -> call.equals(process) || call.startsWith(process + "("));
    }

    /** What keeps the choice from being run, as a sentence. */
    public Optional<String> objection(FilledForm choice) {
        if (choice.processes().size() < processes.fewest) {
            return Optional.of(processes.fewest == 1 ? "Choose a process." : "Choose two or more processes.");
        }
        String field = "";
        try {
            if (choice.valuations().size() > 1 && !sweeps) {
                return Optional.of("Give each constant one value here.");
            }
            for (Option option : options) {
                field = option.name() + ": ";
                option.check().accept(choice.option(option.key()));
            }
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(field + e.problems().get(0).message() + ".");
        }
    }
}
