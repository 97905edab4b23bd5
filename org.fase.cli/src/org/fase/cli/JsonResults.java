package org.fase.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.fase.analysis.result.Problem;

/** Streams <code>{"results": [...]}</code>, a result to a line, and closes whatever is open at the end. */
final class JsonResults {
    private static final String START = "{\"results\": [";

    private final Output output;
    private boolean hasResults;
    private boolean isListOpen;
    private boolean hasItems;
    private List<Problem> errors = List.of();

    JsonResults(Output output) {
        this.output = output;
    }

    void add(JsonObject result) {
        startResult(result.toString());
    }

    /** Starts a result with these members, and then a list too long to hold. */
    void openList(JsonObject members, String key) {
        String closed = members.toString();
        startResult(closed.substring(0, closed.length() - 1) + ",\"" + key + "\":[");
        isListOpen = true;
        hasItems = false;
    }

    void addItem(JsonElement item) {
        output.print((hasItems ? "," : "") + "\n    " + item);
        hasItems = true;
    }

    void closeList(boolean complete) {
        output.print("\n  ],\"complete\":" + complete + "}");
        isListOpen = false;
    }

    /** Notes why the results end early. */
    void fail(List<Problem> problems) {
        errors = problems;
    }

    void end() {
        if (isListOpen) {
            closeList(false);
        }
        String failure = errors.isEmpty() ? "" : ", \"errors\": " + Json.array(errors, Json::problem);
        output.print((hasResults ? "\n" : START) + "]" + failure + "}\n");
    }

    private void startResult(String text) {
        output.print((hasResults ? "," : START) + "\n  " + text);
        hasResults = true;
    }
}
