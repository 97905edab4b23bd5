package org.fase.analysis.ui.forms;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fase.presentation.report.Sweep;

/**
 * A filled-in {@link Form}.
 *
 * @param constants the overridden constants, each with a number or a list to sweep
 */
public record FilledForm(
        Path file, List<String> processes, Map<String, String> constants, Map<String, String> options) {
    public FilledForm {
        processes = List.copyOf(processes);
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
        options = Map.copyOf(options);
    }

    /** Whether the process is given by a name alone, and not by a call or another expression. */
    public static boolean isName(String process) {
        return process.matches("\\p{L}[\\p{L}\\p{N}_']*");
    }

    /** Every combination of the overridden constants; exactly one unless the form allows sweeps. */
    public List<Map<String, Long>> valuations() {
        return Sweep.valuations(constants);
    }

    public String option(String key) {
        return options.getOrDefault(key, "");
    }

    public boolean flag(String key) {
        return Boolean.parseBoolean(option(key));
    }

    /** The value of an option that names a file. */
    public Path path(String key) {
        return file.resolveSibling(option(key)).normalize();
    }
}
