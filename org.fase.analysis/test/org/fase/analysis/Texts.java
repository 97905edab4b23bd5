package org.fase.analysis;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Step;

/** Models straight from text. */
public final class Texts {
    private static final Path FILE = Path.of("model.pafas");

    private Texts() {}

    public static Model model(String text) {
        return model(text, Limits.DEFAULT);
    }

    public static Model model(String text, Limits limits) {
        return Fase.load(FILE, Map.of(FILE, text), limits, Monitor.NONE);
    }

    /** Of the process P. */
    public static GraphSize size(String text) {
        return model(text).size("P", GraphKind.RTS, false);
    }

    /** Of the process P, with values and worst paths for these n. */
    public static ResponsePerformance performance(Model model, long... requests) {
        var numbers = Arrays.stream(requests).mapToObj(BigInteger::valueOf).toList();
        return model.analyze("P", numbers, numbers);
    }

    public static String labels(List<Step> steps) {
        return steps.stream().map(step -> step.label().detailed()).collect(Collectors.joining(" "));
    }
}
