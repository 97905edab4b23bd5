package org.fase.cli;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.Model;
import org.fase.analysis.result.CriticalChain;
import org.fase.analysis.result.TestPerformance;
import org.fase.presentation.report.Report;
import org.fase.presentation.report.TestReport;
import org.fase.presentation.runner.Task;
import org.fase.presentation.runner.Tasks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        customSynopsis = "fase test FILE --observer O PROCESS... [--bound D] [OPTION...]",
        description = "Run a timed test: the most time that can pass before an observer succeeds.",
        footer = "Try:  fase test examples/timed-test.pafas --observer Customer Overlapped --bound 5")
final class TestCommand extends WitnessCommand<TestPerformance> {
    @Parameters(index = "1..*", paramLabel = "PROCESS", description = "As Pipe, \"Queue(2)\" or \"Cell ||| Cell\".")
    List<String> processes = new ArrayList<>();

    @Option(
            names = "--observer",
            order = 1,
            required = true,
            paramLabel = "O",
            description = "The process that watches, and succeeds by doing omega.")
    String observer;

    @Option(names = "--bound", order = 2, paramLabel = "D", description = "Fail if more than D time steps can pass.")
    String boundText;

    private Optional<BigInteger> bound;

    @Override
    Report<TestPerformance> prepare() {
        bound = Optional.ofNullable(boundText).map(text -> Numbers.atLeast("--bound", text, 0));
        return new TestReport(bound);
    }

    @Override
    List<Task<TestPerformance>> tasks(Model model) {
        return Tasks.test(ProcessChoice.namedOrOnly(processes, model), observer);
    }

    @Override
    JsonObject json(TestPerformance result) {
        JsonObject object = Json.result(result.process(), result.constants());
        object.addProperty("observer", result.observer());
        object.add("performance", Json.string(result.performance()));
        bound.ifPresent(most -> object.addProperty("satisfied", result.satisfies(most)));
        object.add("witness", witnessJson(result.witness()));
        object.add("timeSpent", Json.timeSpent(CriticalChain.ofRun(result.witness(), result.performance())));
        object.add("warnings", Json.array(result.warnings(), Json::string));
        CautionsJson.add(object, result.cautions(), this::witnessJson);
        return object;
    }
}
