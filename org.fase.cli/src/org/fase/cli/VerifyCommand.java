package org.fase.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.Model;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.CriticalChain;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.NamedValue;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.AssertionReport;
import org.fase.presentation.report.AssertionTable;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Report;
import org.fase.presentation.report.Table;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.Task;
import org.fase.presentation.runner.Tasks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        customSynopsis = "fase verify FILE [--assert \"TEXT\"]... [--strict] [--coverage] [OPTION...]",
        description = "Check assertions about deadlock, safety, latency and speed.",
        footer = "Try:  fase verify examples/buffers.pafas --assert \"Pipe answers in with out\"")
final class VerifyCommand extends WitnessCommand<AssertionResult> {
    @Option(
            names = "--assert",
            order = 1,
            paramLabel = "TEXT",
            description =
                    "Check this, as \"Pipe deadlock free\", in place of the file's assertions. It may be repeated.")
    List<String> given = new ArrayList<>();

    @Option(names = "--strict", order = 2, description = "Exit with 1 also if an assertion holds with a warning.")
    boolean strict;

    @Option(names = "--coverage", order = 3, description = "List the prefixes that fire in no run.")
    boolean wantsCoverage;

    @Override
    Report<AssertionResult> prepare() {
        return new AssertionReport();
    }

    @Override
    List<Task<AssertionResult>> tasks(Model model) {
        // All are read first, so that a slip in the last one is not found after minutes of work.
        List<Assertion> assertions = given.isEmpty()
                ? model.assertions()
                : given.stream().map(model::assertion).toList();
        if (assertions.isEmpty()) {
            throw new InputException(
                    "the file has no assertions: add one to the .pafas file, such as 'assert P deadlock free;', or give one with --assert");
        }
        List<Task<AssertionResult>> tasks = Tasks.verify(assertions);
        return wantsCoverage
                ? tasks.stream()
                        .map(task -> task.then(VerifyCommand::withCoverage))
                        .toList()
                : tasks;
    }

    /** A counterexample can be found where the states are too many for this, and the verdict must not be lost then. */
    private static AssertionResult withCoverage(Model model, AssertionResult result) {
        try {
            return result.withCoverage(model.coverage(result.assertion()));
        } catch (FaseException failure) {
            return result.withCautions(Cautions.outOfReach("whether every prefix fires: " + failure.getMessage()));
        }
    }

    @Override
    int exitCode(AssertionResult result) {
        return strict && result.holdsWithWarning() ? ExitCode.FAILED : super.exitCode(result);
    }

    @Override
    boolean wantsWitnesses() {
        return wantsCoverage || super.wantsWitnesses();
    }

    @Override
    Table table(List<AssertionResult> all) {
        return csv ? AssertionTable.forScripts(all) : super.table(all);
    }

    @Override
    String closingText(List<AssertionResult> all) {
        return rows().size() > 1 && isComplete()
                ? "\n" + Phrases.sentence(AssertionReport.tally(all, Row.failuresIn(rows()))) + ".\n"
                : "";
    }

    @Override
    JsonObject json(AssertionResult result) {
        JsonObject object = new JsonObject();
        object.addProperty("assertion", result.assertion().text());
        object.addProperty("name", result.assertion().name().orElse(null));
        object.addProperty(
                "line", result.assertion().range().map(SourceRange::line).orElse(null));
        object.add("constants", Json.object(result.constants(), JsonPrimitive::new));
        object.addProperty("holds", result.holds());
        object.add("witness", Json.orNull(result.witness(), this::witnessJson));
        if (result.assertion().kind() == Assertion.Kind.ANSWERS) {
            object.add("latency", Json.orNull(result.latency(), Json::string));
        }
        object.add("value", Json.orNull(result.value(), Json::string));
        result.from().ifPresent(n -> object.addProperty("from", n));
        addEvidence(result, object);
        object.add("statesSeen", Json.orNull(result.statesSeen(), Json::string));
        if (wantsCoverage) {
            object.add(
                    "neverFire",
                    Json.orNull(result.coverage(), found -> Json.array(found.neverFire(), VerifyCommand::place)));
        }
        object.add("warnings", Json.array(result.warnings(), Json::string));
        CautionsJson.add(object, result.cautions(), this::witnessJson);
        return object;
    }

    private static void addEvidence(AssertionResult result, JsonObject object) {
        if (result.evidence() instanceof Evidence.Latency found) {
            object.add("starvation", Json.orNull(found.starvation(), Json::starvation));
            object.add("timeSpent", Json.timeSpent(CriticalChain.ofRun(found.slowestRun(), found.latency())));
        } else if (result.evidence() instanceof Evidence.TimedTest found) {
            object.add(
                    "timeSpent",
                    Json.timeSpent(CriticalChain.ofRun(
                            found.test().witness(), found.test().performance())));
        } else if (result.evidence() instanceof Evidence.BoundExceeded found) {
            object.add("timeSpent", Json.timeSpent(CriticalChain.ofRun(found.worstPath())));
        } else if (result.evidence() instanceof Evidence.DeadlockSearch found) {
            object.add("deadlock", Json.orNull(found.deadlock(), deadlock -> Json.deadlock(deadlock, false)));
            result.assertion().condition().ifPresent(unless -> object.add("values", values(found.values())));
        } else if (result.evidence() instanceof Evidence.TraceSearch found
                && result.assertion().partner().isPresent()) {
            object.add("allowed", Json.orNull(found.allowed(), Json::trace));
        } else if (result.evidence() instanceof Evidence.Invariant found) {
            object.add("values", values(found.values()));
        } else if (result.evidence() instanceof Evidence.LongestStay found) {
            object.add("stay", Json.orNull(found.witness().flatMap(VerifyCommand::stay), stay -> stay));
            object.add("starvation", Json.orNull(found.starvation(), Json::starvation));
            object.add(
                    "timeSpent",
                    Json.timeSpent(found.witness().flatMap(run -> CriticalChain.ofRun(run, found.length()))));
        } else if (result.evidence() instanceof Evidence.MostActions found) {
            object.add("stay", Json.orNull(found.witness().flatMap(VerifyCommand::stay), stay -> stay));
        }
    }

    private static JsonObject values(List<NamedValue> values) {
        JsonObject object = new JsonObject();
        values.forEach(each -> object.addProperty(each.name(), each.value()));
        return object;
    }

    /** In the steps that the witness lists. Those before and after a stay are actions, which a compact witness lists alike. */
    private static Optional<JsonObject> stay(Witness run) {
        return run.stay().map(stay -> {
            JsonObject object = new JsonObject();
            object.addProperty("start", stay.start());
            object.addProperty(
                    "end", run.steps().size() - (run.compact().steps().size() - stay.end()));
            return object;
        });
    }

    private static JsonObject place(Coverage.Place place) {
        JsonObject object = new JsonObject();
        Json.addPosition(object, place.position());
        object.addProperty("action", place.action());
        return object;
    }
}
