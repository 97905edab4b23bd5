package org.fase.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.CriticalChain;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Problem;
import org.fase.analysis.result.Restart;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Starvation;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Substitution;
import org.fase.analysis.result.Witness;
import org.fase.analysis.result.WrittenBound;
import org.fase.presentation.report.TimeSpent;
import org.fase.presentation.runner.Failure;
import org.fase.presentation.runner.Row;

/** The pieces that the results of several commands have in common. */
final class Json {
    /** The steps of a witness with more than this would fill any heap. */
    private static final int MOST_COMPONENT_STATES = 100_000_000;

    private static final int COMPONENT_STATES_OF_AN_EXCERPT = 2_000_000;

    private Json() {}

    /** The start of a result about one process. */
    static JsonObject result(String process, Map<String, Long> constants) {
        JsonObject result = new JsonObject();
        result.addProperty("process", process);
        result.add("constants", object(constants, JsonPrimitive::new));
        return result;
    }

    /** Exact values are strings, because JSON readers round large numbers. */
    static JsonElement string(Object value) {
        return new JsonPrimitive(value.toString());
    }

    static <T> JsonElement orNull(Optional<T> value, Function<T, JsonElement> convert) {
        return value.map(convert).orElse(JsonNull.INSTANCE);
    }

    static <T> JsonArray array(List<T> values, Function<T, JsonElement> convert) {
        JsonArray array = new JsonArray();
        values.forEach(value -> array.add(convert.apply(value)));
        return array;
    }

    static <T> JsonObject object(Map<?, T> values, Function<T, JsonElement> convert) {
        JsonObject object = new JsonObject();
        values.forEach((key, value) -> object.add(key.toString(), convert.apply(value)));
        return object;
    }

    static JsonArray trace(List<Label> labels) {
        return array(labels, Json::string);
    }

    static JsonObject witness(Witness witness, boolean withSteps) {
        JsonObject object = new JsonObject();
        Witness run = witness.compact();
        object.add("prefix", labels(run.prefix(), witness.isCompact()));
        object.add("cycle", labels(run.cycle(), witness.isCompact()));
        object.add("repetitions", string(witness.repetitions()));
        object.add("suffix", labels(run.suffix(), witness.isCompact()));
        if (witness.isCompact()) {
            object.addProperty("compact", true);
        }
        if (withSteps) {
            addSteps(object, witness);
        }
        return object;
    }

    /** The states of the prefix, one round of the cycle, and the suffix. */
    static void addSteps(JsonObject object, Witness witness) {
        object.addProperty("initialState", witness.initialTerm());
        object.add("initialComponents", components(witness.initialComponents()));
        List<Step> steps = witness.steps();
        if (steps.size() > witness.stepsWithin(MOST_COMPONENT_STATES)) {
            int omitted = steps.size() - witness.stepsWithin(COMPONENT_STATES_OF_AN_EXCERPT);
            object.addProperty("stepsOmitted", omitted);
            steps = steps.subList(omitted, steps.size());
        }
        object.add("steps", array(steps, Json::step));
    }

    /** Null if there is no chain. */
    static JsonElement timeSpent(Optional<CriticalChain> found) {
        return orNull(found, chain -> {
            JsonObject object = sum(new TimeSpent(chain.shares()));
            object.addProperty("rounds", chain.rounds());
            object.add("prefixes", array(TimeSpent.byPrefix(chain), spent -> {
                WrittenBound bound = spent.shares().get(0).bound();
                JsonObject prefix = sum(spent);
                prefix.addProperty("prefix", bound.prefix());
                prefix.add("times", string(spent.times()));
                addPosition(prefix, bound.position());
                return prefix;
            }));
            return object;
        });
    }

    private static JsonObject sum(TimeSpent spent) {
        JsonObject object = new JsonObject();
        object.add("time", string(spent.units()));
        object.add("multiples", object(spent.multiples(), Json::string));
        object.add("rest", string(spent.rest()));
        return object;
    }

    static JsonObject deadlock(Deadlock deadlock, boolean withSteps) {
        JsonObject object = witness(deadlock.witness(), withSteps);
        object.add("waiting", array(deadlock.waiting(), Json::waiting));
        object.add("ended", array(deadlock.ended(), Json::string));
        object.addProperty("allEnded", deadlock.allEnded());
        object.add("advice", array(deadlock.advice(), Json::string));
        return object;
    }

    static JsonObject starvation(Starvation starvation) {
        JsonObject object = new JsonObject();
        object.addProperty(
                "kind", starvation.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        object.add("withheld", array(starvation.withheld(), Json::string));
        object.add("restart", orNull(starvation.restart(), Json::restart));
        object.add("unbounded", array(starvation.unbounded(), Json::waiting));
        object.add("spinning", array(starvation.spinning(), Json::spinner));
        return object;
    }

    private static JsonObject spinner(Starvation.Spinner spinner) {
        JsonObject object = new JsonObject();
        object.addProperty("process", spinner.process());
        object.add("variables", array(spinner.variables(), Json::string));
        return object;
    }

    private static JsonObject restart(Restart restart) {
        JsonObject object = new JsonObject();
        object.add("starved", waiting(restart.starved()));
        object.addProperty("partner", restart.partner());
        object.add("actions", array(restart.actions(), Json::string));
        object.add("by", array(restart.by(), Json::string));
        return object;
    }

    private static JsonObject waiting(Deadlock.Waiting waiting) {
        JsonObject object = new JsonObject();
        object.addProperty("component", waiting.component());
        object.add("actions", array(waiting.actions(), Json::string));
        return object;
    }

    static JsonObject problem(Problem problem) {
        JsonObject object = new JsonObject();
        object.addProperty("severity", problem.severity().name().toLowerCase(Locale.ROOT));
        object.addProperty("message", problem.message());
        problem.range().ifPresent(range -> addPosition(object, range));
        problem.run().ifPresent(run -> {
            object.addProperty("process", run.process());
            run.observer().ifPresent(observer -> object.addProperty("observer", observer));
            object.add("witness", witness(run.witness(), false));
        });
        return object;
    }

    /** A row without a result, and its place among those that have one. */
    static JsonObject unanswered(Row<?> row, int resultsBefore) {
        Failure failure = row.failure().orElseThrow();
        JsonObject object = object(row.task().keys(), Json::string);
        object.add("constants", object(row.constants(), JsonPrimitive::new));
        object.addProperty("stoppedBy", failure.kind());
        object.add("errors", array(failure.problems(), Json::problem));
        object.addProperty("resultsBefore", resultsBefore);
        return object;
    }

    static JsonObject substitution(Substitution substitution) {
        JsonObject object = new JsonObject();
        object.add("forced", string(substitution.forced()));
        object.addProperty("reason", substitution.reason());
        return object;
    }

    static void addPosition(JsonObject object, SourceRange range) {
        object.add("file", string(range.file()));
        object.addProperty("line", range.line());
        object.addProperty("column", range.column());
    }

    private static JsonArray labels(List<Step> steps, boolean compact) {
        JsonArray labels = new JsonArray();
        for (Step step : steps) {
            if (compact && step.units() > 1) {
                labels.add(label(step));
            } else {
                labels.asList().addAll(Collections.nCopies((int) step.transitions(), string(step.label())));
            }
        }
        return labels;
    }

    private static JsonObject label(Step step) {
        JsonObject object = new JsonObject();
        object.add("label", string(step.label()));
        if (step.units() > 1) {
            object.add("units", string(step.units()));
        }
        return object;
    }

    private static JsonObject step(Step step) {
        JsonObject object = label(step);
        if (step.label().kind() == Label.Kind.TAU && !step.label().action().isEmpty()) {
            object.addProperty("hidden", step.label().action());
        }
        if (!step.label().ownAction().isEmpty()) {
            object.addProperty("relabelled", step.label().ownAction());
        }
        object.addProperty("state", step.term());
        object.add("components", components(step.components()));
        object.add(
                "changed",
                array(
                        step.changed(),
                        index -> string(step.components().get(index).name())));
        return object;
    }

    private static JsonObject components(List<ComponentState> components) {
        JsonObject object = new JsonObject();
        components.stream()
                .filter(ComponentState::present)
                .forEach(each -> object.addProperty(each.name(), each.term()));
        return object;
    }
}
