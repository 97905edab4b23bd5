package org.fase.analysis.ui.simulator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.fase.analysis.Simulation;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.forms.ChoiceMemory;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.witness.StepList;
import org.fase.analysis.ui.workspace.Subject;

/**
 * The simulator's run, kept in a {@link RunFile} or from one start of Eclipse to the next. Terms can be long, so each step is kept as its label
 * and checksums of its state and its prefixes.
 *
 * @param choice the process and its constants
 * @param units for each step; empty if it was saved when every step had at most one
 * @param taken how many of the steps had been taken
 */
record SavedRun(FilledForm choice, List<String> steps, List<Long> units, int taken) {
    private static final String SECTION = "simulator";
    private static final String FILE = "file";
    private static final String STEPS = "steps";
    private static final String TAKEN = "taken";
    private static final String OBSERVER = "observer";

    private static final String UNITS = "units";

    /** A longer run is not kept, as each step would have to be described. */
    private static final int MOST_COMPONENT_STATES = 200_000;

    /** Describes the steps, so that saving them does not do that on the UI thread. */
    static void prepare(Witness run) {
        if (isKept(run)) {
            run.steps().forEach(Step::term);
        }
    }

    private static boolean isKept(Witness run) {
        return run.steps().size() <= run.stepsWithin(MOST_COMPONENT_STATES);
    }

    /** It describes every step, which is not for the UI thread unless the run has been {@link #prepare}d and is kept. */
    static SavedRun of(Subject subject, List<Step> run, int taken) {
        return new SavedRun(
                choiceOf(subject.file(), subject.process(), subject.observer(), subject.overridesAsText()),
                run.stream().map(SavedRun::exactly).toList(),
                run.stream().map(Step::units).toList(),
                taken);
    }

    static FilledForm choiceOf(Path file, String process, Optional<String> observer, Map<String, String> constants) {
        return new FilledForm(
                file,
                List.of(process),
                constants,
                observer.map(name -> Map.of(OBSERVER, name)).orElse(Map.of()));
    }

    /** Keeps the run for the next start of Eclipse. */
    static void keep(Subject subject, Moment moment) {
        SavedRun run = of(subject, isKept(moment.run()) ? moment.run().steps() : List.of(), moment.taken());
        IDialogSettings section = ChoiceMemory.settings().addNewSection(SECTION);
        ChoiceMemory.write(section, run.choice);
        section.put(FILE, subject.file().toString());
        section.put(STEPS, run.steps.toArray(String[]::new));
        section.put(UNITS, run.units.stream().map(String::valueOf).toArray(String[]::new));
        section.put(TAKEN, run.taken);
    }

    /** Empty if there is none, or its file has gone. */
    static Optional<SavedRun> kept() {
        return Optional.ofNullable(ChoiceMemory.settings().getSection(SECTION))
                .filter(section -> Files.exists(Path.of(section.get(FILE))))
                .map(section -> new SavedRun(
                        ChoiceMemory.read(section, Path.of(section.get(FILE))),
                        List.of(section.getArray(STEPS)),
                        Stream.ofNullable(section.getArray(UNITS))
                                .flatMap(Stream::of)
                                .map(Long::valueOf)
                                .toList(),
                        section.getInt(TAKEN)));
    }

    Optional<String> observer() {
        return Optional.ofNullable(choice.options().get(OBSERVER));
    }

    int length() {
        return steps.size();
    }

    boolean isAllIn(Witness run) {
        long transitions = run.steps().stream().mapToLong(Step::transitions).sum();
        return units.isEmpty() ? transitions >= steps.size() : run.steps().size() >= steps.size();
    }

    /** Takes the step that was saved at the position, if the model still has it. */
    boolean retake(int position, Simulation simulation) {
        long skipped = units.isEmpty() ? 0 : Math.max(0, units.get(position) - 1);
        try {
            simulation.letTimePass(skipped);
        } catch (InputException tauIsUrgentSooner) {
            return false;
        }
        int index = choose(position, simulation.possibleSteps());
        if (index < 0) {
            simulation.back(skipped);
        } else {
            simulation.take(index);
        }
        return index >= 0;
    }

    /** The index of the possible step that was saved at the position, or -1. Its prefixes may have moved in the file. */
    private int choose(int position, List<Step> possible) {
        String saved = steps.get(position);
        int exact = possible.stream().map(SavedRun::exactly).toList().indexOf(saved);
        int moved = possible.stream().map(SavedRun::effect).toList().indexOf(saved.substring(saved.indexOf(' ') + 1));
        if (exact >= 0 || moved >= 0) {
            return exact >= 0 ? exact : moved;
        }
        // The state of an algorithm has line numbers, which any edit above it changes. Its labels say what a step does.
        int[] alike = IntStream.range(0, possible.size())
                .filter(index -> StepList.isOfAlgorithm(possible.get(index))
                        && labelIn(saved).equals(possible.get(index).label().detailed()))
                .toArray();
        return alike.length == 1 ? alike[0] : -1;
    }

    private static String labelIn(String saved) {
        int start = saved.indexOf(' ') + 1;
        return saved.substring(start, Math.max(start, saved.lastIndexOf(' ')));
    }

    private static String exactly(Step step) {
        return step.sources().stream().map(SourceRange::offset).toList().hashCode() + " " + effect(step);
    }

    private static String effect(Step step) {
        return step.label().detailed() + " " + step.term().hashCode();
    }
}
