package org.fase.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fase.analysis.Fase;
import org.fase.analysis.result.Problem;
import org.fase.presentation.report.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        customSynopsis = "fase check FILE... [OPTION...]",
        description = "Print the errors and warnings that the editor would show.",
        footer = "Try:  fase check examples/*.pafas")
final class CheckCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = InputFile.DESCRIPTION)
    List<Path> files;

    /** A file that several others import is reported once. */
    private final Set<Problem> reported = new LinkedHashSet<>();

    @Override
    void run() {
        Map<String, Long> constants = valuations().get(0);
        for (Path argument : files) {
            InputFile file = open(argument);
            List<Problem> problems = Fase.check(file.path(), file.unsaved(), limits(), monitor());
            if (problems.stream().anyMatch(CheckCommand::isError)) {
                conclude(ExitCode.BAD_INPUT);
            } else if (!constants.isEmpty()) {
                // No check depends on a value, but the constants must exist.
                problems = Fase.load(file.path(), file.unsaved(), limits(), monitor())
                        .withConstants(constants)
                        .warnings();
            }
            List<Problem> found = problems;
            printing(() -> print(argument, found));
        }
        if (!json) {
            messages().line(summary());
        }
    }

    private void print(Path file, List<Problem> problems) {
        if (json) {
            JsonObject result = new JsonObject();
            result.add("file", Json.string(file));
            result.add("problems", Json.array(problems, Json::problem));
            jsonResults().add(result);
        } else {
            problems.stream()
                    .filter(reported::add)
                    .forEach(problem -> output().print(EarlyExit.withAdvice(problem) + "\n"));
        }
    }

    private String summary() {
        String found = reported.isEmpty() ? "No problems" : Phrases.count(reported.size(), "problem");
        return found + " in " + Phrases.count(files.size(), "file") + ".";
    }

    private static boolean isError(Problem problem) {
        return problem.severity() == Problem.Severity.ERROR;
    }
}
