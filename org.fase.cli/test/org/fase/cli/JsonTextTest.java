package org.fase.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTextTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 65_537, 200_000})
    void printsWhatGsonPrints(int repetitions) {
        var whole = JsonParser.parseString("{'a\"é': [[], {}, null, 1.5, 'x', 'x'], 'b': {'c': true}}")
                .getAsJsonObject();
        var trace = new JsonArray();
        trace.asList().addAll(Collections.nCopies(repetitions, Json.string("1")));
        trace.asList().addAll(Collections.nCopies(2, whole.get("b")));
        whole.add("trace", trace);
        var printed = new ByteArrayOutputStream();
        var messages = new Messages(new ByteArrayOutputStream(), StandardCharsets.UTF_8, false);

        JsonText.print(whole, new Output(printed, StandardCharsets.UTF_8, () -> false, messages));

        assertEquals(whole.toString(), printed.toString(StandardCharsets.UTF_8));
    }
}
