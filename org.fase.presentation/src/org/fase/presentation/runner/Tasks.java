package org.fase.presentation.runner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fase.analysis.Model;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.TestPerformance;
import org.fase.presentation.report.Phrases;

/** The questions that several front ends ask. Their keys are those of the tables of their reports. */
public final class Tasks {
    private Tasks() {}

    public static List<Task<AssertionResult>> verify(List<Assertion> assertions) {
        return assertions.stream()
                .map(assertion -> new Task<AssertionResult>(
                        assertion.title(),
                        Map.of("assertion", assertion.title()),
                        model -> List.of(model.verify(assertion)),
                        List.of()))
                .toList();
    }

    /** What {@link Model#analyzeAll} gives, with a row for each response process. */
    public static Task<ResponsePerformance> analyzeAll(
            Model loaded, List<BigInteger> requests, List<BigInteger> witnessed) {
        List<String> candidates = loaded.topProcesses();
        List<Task<ResponsePerformance>> parts = candidates.size() > 1
                ? analyze(candidates, requests, witnessed).stream()
                        .map(Tasks::ifItResponds)
                        .toList()
                : List.of();
        return new Task<>(
                "",
                Map.of("process", ""),
                model -> model.analyzeAll(requests, witnessed),
                parts,
                Task.Order.PARTS_FIRST);
    }

    private static <R> Task<R> ifItResponds(Task<R> task) {
        Function<Model, List<R>> work = model -> {
            try {
                return task.work().apply(model);
            } catch (NotAResponseProcessException notAskedFor) {
                return List.of();
            }
        };
        return new Task<>(task.name(), task.keys(), work, List.of());
    }

    public static List<Task<ResponsePerformance>> analyze(
            List<String> processes, List<BigInteger> requests, List<BigInteger> witnessed) {
        return processes.stream()
                .map(process -> Task.about(process, model -> model.analyze(process, requests, witnessed)))
                .toList();
    }

    public static List<Task<TestPerformance>> test(List<String> processes, String observer) {
        return processes.stream()
                .map(process -> new Task<TestPerformance>(
                        process,
                        keys("process", process, "observer", observer),
                        model -> List.of(model.test(process, observer)),
                        List.of()))
                .toList();
    }

    /** All at once, which analyses each process only once; should that fail, pair by pair. */
    public static Task<Comparison> compare(List<String> processes, List<BigInteger> requests) {
        List<Task<Comparison>> pairs = new ArrayList<>();
        for (int left = 0; processes.size() > 2 && left < processes.size(); left++) {
            for (String right : processes.subList(left + 1, processes.size())) {
                pairs.add(compare(List.of(processes.get(left), right), requests));
            }
        }
        return new Task<>(
                Phrases.list(processes),
                keys("left", processes.get(0), "right", Phrases.list(processes.subList(1, processes.size()))),
                model -> model.compare(processes, requests),
                pairs);
    }

    private static Map<String, String> keys(String firstTitle, String first, String secondTitle, String second) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(firstTitle, first);
        keys.put(secondTitle, second);
        return keys;
    }
}
