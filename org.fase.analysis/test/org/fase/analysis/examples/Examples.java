package org.fase.analysis.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.result.ResponsePerformance;

/** The models that ship with FASE. */
final class Examples {
    static final Path FOLDER = Path.of("..", "examples");

    private Examples() {}

    static Model load(String name) {
        return Fase.load(FOLDER.resolve(name + ".pafas"));
    }

    static String formula(ResponsePerformance result) {
        return result.formula().orElseThrow().toString();
    }

    /** Of all the processes that a plain {@code fase analyze} picks. */
    static Map<String, String> formulas(String name) {
        return load(name).analyzeAll(List.of(), List.of()).stream()
                .collect(Collectors.toMap(ResponsePerformance::process, Examples::formula));
    }
}
