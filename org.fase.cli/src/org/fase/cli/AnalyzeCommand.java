package org.fase.cli;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.BadCycle;
import org.fase.analysis.result.Bottleneck;
import org.fase.analysis.result.Bottlenecks;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.CriticalChain;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.BottleneckText;
import org.fase.presentation.report.DetailLink;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.PerformanceReport;
import org.fase.presentation.report.Report;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.TableFormat;
import org.fase.presentation.report.Tables;
import org.fase.presentation.runner.Task;
import org.fase.presentation.runner.Tasks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        customSynopsis = "fase analyze FILE [PROCESS...] [-n 1..5,1000] [--chart OUT.svg] [OPTION...]",
        description = "Find the cycles, the asymptotic performance, and the formula and values of rp(n).",
        footer = "Try:  fase analyze examples/buffers.pafas Pipe -D N=1..8")
final class AnalyzeCommand extends WitnessCommand<ResponsePerformance> {
    private static final String DEFAULT_REQUESTS = "1..5,10,100";

    @Parameters(
            index = "1..*",
            paramLabel = "PROCESS",
            description =
                    "As Pipe, \"Queue(2)\" or \"Cell ||| Cell\". Without any: each response process that has no parameters and"
                            + " that no other definition uses.")
    List<String> processes = new ArrayList<>();

    @Option(
            names = "-n",
            order = 1,
            paramLabel = "LIST",
            description = "The numbers of requests, as 1..5,1_000,1e30 (" + DEFAULT_REQUESTS + ").")
    String requestList;

    @Option(
            names = "--path",
            order = 2,
            paramLabel = "LIST",
            description = "Show a worst n-critical path for these n (in text, the greatest given with -n).")
    String pathList;

    @Option(names = "--chart", order = 3, paramLabel = "OUT.svg", description = "Draw rp(n) of all the results.")
    Path chart;

    @Option(
            names = "--bottlenecks",
            order = 4,
            description = "List the prefixes that would speed it up if they were urgent.")
    boolean wantsBottlenecks;

    private final Map<ResponsePerformance, Bottlenecks> bottlenecks =
            Collections.synchronizedMap(new IdentityHashMap<>());
    private List<BigInteger> requests;
    private List<BigInteger> witnessed = List.of();

    @Override
    Report<ResponsePerformance> prepare() {
        requests = Numbers.requests("-n", requestList == null ? DEFAULT_REQUESTS : requestList);
        if (pathList != null) {
            witnessed = Numbers.requests("--path", pathList);
        } else if (requestList != null && (printsText() || timeline != null)) {
            witnessed = List.of(requests.get(requests.size() - 1));
        }
        if (chart != null) {
            OutputFiles.requireSvg("--chart", chart);
        }
        return new PerformanceReport();
    }

    @Override
    void run() {
        super.run();
        if (chart != null && !results().isEmpty()) {
            Fase.chart(results(), chart);
            messages().line("Wrote " + chart);
        }
    }

    @Override
    List<Task<ResponsePerformance>> tasks(Model model) {
        List<Task<ResponsePerformance>> tasks = processes.isEmpty()
                ? List.of(Tasks.analyzeAll(model, requests, witnessed))
                : Tasks.analyze(processes, requests, witnessed);
        return tasks.stream().map(task -> task.then(this::withBottlenecks)).toList();
    }

    private ResponsePerformance withBottlenecks(Model model, ResponsePerformance result) {
        if (wantsBottlenecks) {
            bottlenecks.put(result, model.bottlenecks(result.process()));
        }
        return result;
    }

    /** The engine's refusal advises verifying the assertions, but cannot name the command. */
    @Override
    FaseException withAdvice(Model model, FaseException failure) {
        return processes.isEmpty()
                        && failure instanceof NotAResponseProcessException refusal
                        && !model.assertions().isEmpty()
                ? new InputException(refusal.problems().get(0).message() + ". To verify them: fase verify " + file)
                : failure;
    }

    @Override
    List<Finding> findings(List<ResponsePerformance> batch) {
        List<Finding> findings = new ArrayList<>();
        for (ResponsePerformance result : batch) {
            findings.add(PerformanceReport.finding(result));
            if (wantsBottlenecks) {
                findings.add(BottleneckText.finding(result, bottlenecks.get(result)));
            }
        }
        return findings;
    }

    @Override
    List<String> warnings(List<ResponsePerformance> batch) {
        List<String> warnings = new ArrayList<>();
        for (ResponsePerformance result : batch) {
            warnings.addAll(super.warnings(List.of(result)));
            if (wantsBottlenecks) {
                warnings.addAll(
                        BottleneckText.finding(result, bottlenecks.get(result)).warnings());
            }
        }
        return warnings;
    }

    @Override
    Table table(List<ResponsePerformance> all) {
        return wantsBottlenecks
                ? BottleneckText.table(all.stream()
                        .map(result -> new BottleneckText.Trial(result, bottlenecks.get(result)))
                        .toList())
                : super.table(all);
    }

    /** A worst path that was asked for by its n comes before a cycle. */
    @Override
    DetailLink.ToWitness toDraw(List<DetailLink.ToWitness> runs) {
        Set<Witness> paths = Collections.newSetFromMap(new IdentityHashMap<>());
        results().stream()
                .filter(result -> pathList != null || result.catastrophicCycle().isEmpty())
                .forEach(result -> paths.addAll(result.worstPaths().values()));
        return runs.stream()
                .filter(run -> paths.contains(run.witness()))
                .reduce((smaller, greater) -> greater)
                .orElse(runs.get(0));
    }

    @Override
    boolean wantsWitnesses() {
        return steps || pathList != null || wantsBottlenecks;
    }

    @Override
    String closingText(List<ResponsePerformance> all) {
        return all.isEmpty()
                ? ""
                : "\nThe most time steps that n requests can take, rp(n):\n"
                        + TableFormat.TEXT.write(Tables.values(all)).indent(2);
    }

    @Override
    JsonObject json(ResponsePerformance result) {
        JsonObject object = Json.result(result.process(), result.constants());
        object.add("formula", Json.orNull(result.formula(), Json::string));
        object.add("asymptotic", Json.orNull(result.asymptotic(), Json::string));
        object.add("rp", Json.object(result.values(), Json::string));
        object.add("catastrophicCycle", Json.orNull(result.catastrophicCycle(), this::catastrophicCycle));
        object.add("badCycle", Json.orNull(result.badCycle(), this::badCycle));
        object.add("worstPaths", Json.object(result.worstPaths(), this::witnessJson));
        object.add("timeSpent", timeSpent(result));
        object.add("deadlock", Json.orNull(result.deadlock(), deadlock -> Json.deadlock(deadlock, steps)));
        object.add("timeStop", Json.orNull(result.timeStop(), this::witnessJson));
        object.addProperty("exploredStates", result.explored().exactStates());
        object.addProperty("exploredTransitions", result.explored().exactTransitions());
        object.add("exactExploredStates", Json.string(result.explored().exactStates()));
        object.add("exactExploredTransitions", Json.string(result.explored().exactTransitions()));
        List<String> warnings = new ArrayList<>(result.warnings());
        if (wantsBottlenecks) {
            Bottlenecks found = bottlenecks.get(result);
            object.add("bottlenecks", Json.array(found.prefixes(), AnalyzeCommand::bottleneck));
            object.addProperty("bottlenecksLower", found.gain().name().toLowerCase(Locale.ROOT));
            warnings.addAll(found.warnings());
        }
        object.add("warnings", Json.array(warnings, Json::string));
        CautionsJson.add(object, result.cautions(), this::witnessJson);
        return object;
    }

    private static JsonObject bottleneck(Bottleneck prefix) {
        JsonObject object = new JsonObject();
        Json.addPosition(object, prefix.position());
        object.addProperty("action", prefix.action());
        object.add("asymptotic", Json.string(prefix.asymptotic()));
        object.add("formula", Json.orNull(prefix.formula(), Json::string));
        object.add("warnings", Json.array(prefix.warnings(), Json::string));
        return object;
    }

    private JsonObject catastrophicCycle(CatastrophicCycle cycle) {
        JsonObject object = witnessJson(cycle.witness());
        object.addProperty("from", cycle.from());
        object.add("starvation", Json.starvation(cycle.starvation()));
        return object;
    }

    private static JsonObject timeSpent(ResponsePerformance result) {
        JsonObject object = new JsonObject();
        object.add(
                "badCycle", Json.timeSpent(result.badCycle().flatMap(cycle -> CriticalChain.ofCycle(cycle.witness()))));
        JsonObject paths = new JsonObject();
        result.worstPaths().forEach((n, path) -> paths.add(n.toString(), Json.timeSpent(CriticalChain.ofRun(path))));
        object.add("worstPaths", paths);
        return object;
    }

    private JsonObject badCycle(BadCycle cycle) {
        return witnessJson(cycle.witness());
    }
}
