package org.fase.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "translate",
        customSynopsis = "fase translate FILE ALGORITHM [OPTION...]",
        description = "Print the plain PAFAS that an algorithm stands for.",
        footer = "Try:  fase translate examples/gallery/read-write-locks.pafas Filter")
final class TranslateCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = InputFile.DESCRIPTION)
    Path file;

    @Parameters(index = "1", paramLabel = "ALGORITHM", description = "The name of an algorithm.")
    String algorithm;

    @Override
    void run() {
        List<Map<String, Long>> valuations = valuations();
        if (valuations.size() > 1) {
            throw new InputException("translate prints one file, so -D takes one value for each constant");
        }
        Model model = load(file).withConstants(valuations.get(0));
        String text = model.translate(algorithm);
        printing(() -> {
            if (json) {
                JsonObject result = Json.result(algorithm, model.constants());
                result.addProperty("text", text);
                jsonResults().add(result);
            } else {
                output().print(text);
            }
        });
    }
}
