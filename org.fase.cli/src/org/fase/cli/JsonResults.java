package org.fase.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fase.analysis.result.Problem;
import org.fase.presentation.runner.Failure;
import org.fase.presentation.runner.Row;

/** Streams <code>{"results": [...]}</code>, a result to a line, and closes whatever is open at the end. */
final class JsonResults {
    private static final String START = "{\"results\": [";

    private final Output output;
    private int resultCount;
    private boolean isListOpen;
    private boolean hasItems;
    private final List<Problem> errors = new ArrayList<>();
    private final JsonArray unanswered = new JsonArray();

    JsonResults(Output output) {
        this.output = output;
    }

    void add(JsonObject result) {
        startResult();
        JsonText.print(result, output);
    }

    /** Starts a result with these members, and then a list too long to hold. */
    void openList(JsonObject members, String key) {
        StringBuilder start = new StringBuilder("{");
        members.asMap().forEach((name, value) -> start.append(Json.string(name) + ":" + value + ","));
        startResult();
        output.print(start.toString() + Json.string(key) + ":[");
        isListOpen = true;
        hasItems = false;
    }

    void addItem(JsonElement item) {
        output.print((hasItems ? "," : "") + "\n    " + item);
        hasItems = true;
    }

    /** Does nothing if no list is open. */
    void closeList(boolean complete) {
        if (isListOpen) {
            output.print("\n  ],\"complete\":" + complete + "}");
            isListOpen = false;
        }
    }

    /** These stand apart from the results, where a script would take a missing key for a verdict. */
    void addUnanswered(Row<?> row, boolean withSteps) {
        JsonObject entry = Json.unanswered(row, resultCount);
        row.failure()
                .flatMap(Failure::run)
                .ifPresent(run -> entry.add("witness", Json.witness(run.witness(), withSteps)));
        unanswered.add(entry);
    }

    /** Notes why results are missing. */
    void addErrors(List<Problem> problems) {
        errors.addAll(problems);
    }

    void end() {
        closeList(false);
        String failures = errors.isEmpty() ? "" : ", \"errors\": " + Json.array(errors, Json::problem);
        String questions = unanswered.isEmpty()
                ? ""
                : unanswered.asList().stream()
                        .map(JsonElement::toString)
                        .collect(Collectors.joining(",\n  ", ", \"unanswered\": [\n  ", "\n]"));
        output.print((resultCount > 0 ? "\n" : START) + "]" + failures + questions + "}\n");
    }

    private void startResult() {
        output.print((resultCount > 0 ? "," : START) + "\n  ");
        resultCount++;
    }
}
