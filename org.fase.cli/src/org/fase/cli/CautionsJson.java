package org.fase.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.function.Function;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.Witness;

/** The warnings of a result in JSON: as sentences, and again with their positions and runs. */
final class CautionsJson {
    private CautionsJson() {}

    /** Adds all but the sentences, to which a command may have more to add. */
    static void add(JsonObject result, Cautions cautions, Function<Witness, JsonElement> witness) {
        result.add("cautions", Json.array(cautions.found(), caution -> {
            JsonObject object = new JsonObject();
            object.addProperty("message", caution.message());
            caution.position().ifPresent(range -> Json.addPosition(object, range));
            object.add("witness", Json.orNull(caution.run(), witness));
            return object;
        }));
        result.add("outOfReach", Json.array(cautions.unchecked(), Json::string));
    }
}
