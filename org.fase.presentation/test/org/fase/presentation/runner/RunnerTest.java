package org.fase.presentation.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.fase.analysis.Fase;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.presentation.report.Sweep;
import org.junit.jupiter.api.Test;

class RunnerTest {
    private static final Path FILE = Path.of("model.pafas").toAbsolutePath();

    private final List<String> events = new ArrayList<>();

    @Test
    void handsOverEachRowBeforeItAsksTheNext() {
        runner(Monitor.NONE).run(List.of(task("a"), task("b")), this::note);
        assertEquals(
                List.of(
                        "ask a",
                        "a (N = 1): [1]",
                        "ask b",
                        "b (N = 1): [1]",
                        "ask a",
                        "a (N = 2): [2]",
                        "ask b",
                        "b (N = 2): [2]"),
                events);
    }

    @Test
    void asksNothingMoreOnceCancelled() {
        var runner = runner(new Monitor() {
            @Override
            public boolean isCancelled() {
                return !events.isEmpty();
            }
        });
        assertThrows(CancellationException.class, () -> runner.run(List.of(task("a")), this::note));
        assertEquals(List.of("ask a", "a (N = 1): [1]"), events);
    }

    @Test
    void aFullHeapIsARowButAFaultOfFaseEndsTheRun() {
        Task<Long> greedy = Task.about("greedy", model -> {
            throw new OutOfMemoryError();
        });
        Task<Long> faulty = Task.about("faulty", model -> {
            throw new IllegalStateException();
        });
        var runner = runner(Monitor.NONE);
        assertThrows(IllegalStateException.class, () -> runner.run(List.of(greedy, faulty, task("a")), this::note));
        assertEquals(List.of("greedy (N = 1): out of memory"), events);
    }

    private Task<Long> task(String name) {
        return Task.about(name, model -> {
            events.add("ask " + name);
            return model.constants().get("N");
        });
    }

    private void note(Row<Long> row) {
        events.add(row.topic()
                .about(row.failure().map(Failure::verdict).orElse(row.results().toString())));
    }

    private static Runner runner(Monitor monitor) {
        var model = Fase.load(FILE, Map.of(FILE, "const N = 0; P = a<N>.P;"), Limits.DEFAULT, Monitor.NONE);
        return new Runner(model, Sweep.valuations(Map.of("N", "1..2")), monitor);
    }
}
