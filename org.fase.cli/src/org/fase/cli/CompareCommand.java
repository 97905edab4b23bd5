package org.fase.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Comparison;
import org.fase.presentation.report.ComparisonReport;
import org.fase.presentation.report.Report;
import org.fase.presentation.runner.Task;
import org.fase.presentation.runner.Tasks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        customSynopsis = "fase compare FILE P Q... [OPTION...]",
        description = "Decide which process is faster, and for which n its rp(n) is no greater.",
        footer = "Try:  fase compare examples/buffers.pafas Fifo Pipe Buff")
final class CompareCommand extends WitnessCommand<Comparison> {
    @Parameters(
            index = "1..*",
            paramLabel = "PROCESS",
            description = "Two or more, as Pipe, \"Queue(2)\" or \"Cell ||| Cell\".")
    List<String> processes;

    @Override
    Report<Comparison> prepare() {
        if (processes == null || processes.size() < 2) {
            throw new InputException("name at least two processes after the file");
        }
        return new ComparisonReport();
    }

    @Override
    List<Task<Comparison>> tasks(Model model) {
        return List.of(Tasks.compare(processes, List.of()));
    }

    @Override
    int exitCode(Comparison result) {
        return result.undecided().isPresent() ? ExitCode.LIMIT : ExitCode.DONE;
    }

    @Override
    JsonObject json(Comparison result) {
        JsonObject object = new JsonObject();
        object.addProperty("left", result.left());
        object.addProperty("right", result.right());
        object.add("constants", Json.object(result.constants(), JsonPrimitive::new));
        object.addProperty("faster", result.undecided().isPresent() ? null : result.faster());
        object.add("witness", Json.orNull(result.witness(), witness -> Json.trace(result.refusalTrace())));
        object.add("noSlowerFor", Json.orNull(result.noSlowerFor(), Json::string));
        object.add("warnings", Json.array(result.warnings(), Json::string));
        if (steps) {
            result.witness().ifPresent(witness -> Json.addSteps(object, witness));
        }
        return object;
    }
}
