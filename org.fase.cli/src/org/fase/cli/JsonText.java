package org.fase.cli;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;

/**
 * Prints JSON as Gson does, but in pieces. A trace can hold the same time step millions of times in a row, and Gson would
 * spell out each one anew and keep the whole text.
 */
final class JsonText {
    /** The characters that are collected before they are printed. */
    private static final int PIECE = 1 << 16;

    private final Output output;
    private final StringBuilder text = new StringBuilder();

    private JsonText(Output output) {
        this.output = output;
    }

    static void print(JsonElement element, Output output) {
        JsonText whole = new JsonText(output);
        whole.add(element);
        whole.flush();
    }

    private void add(JsonElement element) {
        if (element.isJsonObject()) {
            addMembers(element.getAsJsonObject().asMap());
        } else if (element.isJsonArray()) {
            addItems(element.getAsJsonArray().asList());
        } else {
            append(element.toString());
        }
    }

    private void addMembers(Map<String, JsonElement> members) {
        String separator = "";
        append("{");
        for (Map.Entry<String, JsonElement> member : members.entrySet()) {
            append(separator + Json.string(member.getKey()) + ":");
            add(member.getValue());
            separator = ",";
        }
        append("}");
    }

    private void addItems(List<JsonElement> items) {
        append("[");
        int start = 0;
        while (start < items.size()) {
            JsonElement item = items.get(start);
            int end = start + 1;
            while (end < items.size() && items.get(end) == item) {
                end++;
            }
            append(start == 0 ? "" : ",");
            add(item);
            addAgain(item, end - start - 1);
            start = end;
        }
        append("]");
    }

    private void addAgain(JsonElement item, int times) {
        for (int left = times; left > 0; left -= PIECE) {
            append(("," + item).repeat(Math.min(left, PIECE)));
        }
    }

    private void append(String piece) {
        text.append(piece);
        if (text.length() >= PIECE) {
            flush();
        }
    }

    private void flush() {
        output.print(text.toString());
        text.setLength(0);
    }
}
