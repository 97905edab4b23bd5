package org.fase.analysis.ui.workspace;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.Model;
import org.fase.analysis.Simulation;
import org.fase.analysis.control.Monitor;
import org.fase.presentation.report.Phrases;

/**
 * A process of a model.
 *
 * @param model as it was when it was analysed, with its constants; give it a monitor before any long work
 * @param observer present if the subject is the process in parallel with it, as in a timed test
 * @param overrides those of its constants that the user chose
 */
public record Subject(Path file, Model model, String process, Optional<String> observer, Map<String, Long> overrides) {
    public Subject observedBy(String name) {
        return new Subject(file, model, process, Optional.of(name), overrides);
    }

    /** The overrides as a form has them. */
    public Map<String, String> overridesAsText() {
        Map<String, String> texts = new LinkedHashMap<>();
        overrides.forEach((name, value) -> texts.put(name, value.toString()));
        return texts;
    }

    /** Starts a simulation. Not for the UI thread. */
    public Simulation simulate(Monitor monitor) {
        Model watched = model.withMonitor(monitor);
        return observer.map(name -> watched.simulate(process, name)).orElseGet(() -> watched.simulate(process));
    }

    /** As {@code Pipe} or {@code Pipe || User}. */
    public String name() {
        return Phrases.observed(process, observer);
    }
}
