package org.fase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** One finished run of the command line. */
record Run(int exit, String out, String err) {
    static final String BUFFERS = "../examples/buffers.pafas";
    static final String MODELS = "test-resources/conformance/models/";

    /** Runs in this process. */
    static Run fase(Object... arguments) {
        return reading("", arguments);
    }

    static Run reading(String input, Object... arguments) {
        var out = new ByteArrayOutputStream();
        var run = run(input, out, false, arguments);
        return new Run(run.exit, out.toString(UTF_8), run.err);
    }

    static Run writingTo(OutputStream out, boolean isPipe, Object... arguments) {
        return run("", out, isPipe, arguments);
    }

    private static Run run(String input, OutputStream out, boolean isPipe, Object... arguments) {
        var in = new ByteArrayInputStream(input.getBytes(UTF_8));
        var err = new ByteArrayOutputStream();
        var messages = new Messages(err, UTF_8, false);
        var words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int exit = FaseCommand.run(words, in, new Output(out, UTF_8, () -> isPipe, messages), messages);
        return new Run(exit, "", err.toString(UTF_8));
    }

    Run exits(int expected) {
        assertEquals(expected, exit, this::toString);
        return this;
    }

    Run prints(String text) {
        assertTrue(out.contains(text), () -> "expected '" + text + "' in the output of " + this);
        return this;
    }

    Run says(String text) {
        assertTrue(err.contains(text), () -> "expected '" + text + "' in the messages of " + this);
        return this;
    }

    JsonObject json() {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(out, JsonObject.class);
    }

    List<JsonObject> results() {
        return json().getAsJsonArray("results").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }
}
