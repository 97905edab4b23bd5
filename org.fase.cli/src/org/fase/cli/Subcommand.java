package org.fase.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.presentation.report.Sweep;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands on files share: constants, limits, JSON, and how they end. */
abstract class Subcommand {
    /** Shared options stand after a command's own in its help. */
    static final int SHARED = 100;

    @Spec
    CommandSpec spec;

    @Option(
            names = "-D",
            order = SHARED,
            paramLabel = "NAME=VALUE",
            description = "Override a constant (N=5) or sweep it (N=1..8, N=1,2,4).")
    List<String> overrides = new ArrayList<>();

    @Option(names = "--json", order = SHARED + 1, description = "Print one JSON object.")
    boolean json;

    private InputStream input;
    private Output output;
    private Messages messages;
    private JsonResults jsonResults;
    private int verdict = ExitCode.DONE;

    /** Does the work, printing results as they come. */
    abstract void run();

    /** Returns the exit code. The results found before a failure stay printed, and JSON stays well formed. */
    final int execute(InputStream in, Output out, Messages err) {
        input = in;
        output = out;
        messages = err;
        jsonResults = new JsonResults(out);
        try {
            runReportingFailure();
            if (json) {
                jsonResults.end();
            }
        } catch (Output.ClosedException closed) {
            // The reader has what it wanted, and the verdict so far stands.
        }
        messages.endProgress();
        return verdict;
    }

    private void runReportingFailure() {
        try {
            run();
        } catch (Output.ClosedException closed) {
            throw closed;
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError cause) {
            EarlyExit failure = EarlyExit.of(cause);
            verdict = failure.report(messages);
            jsonResults.fail(failure.problems());
        }
    }

    /** Sets the exit code of a command that still runs to its end. */
    final void conclude(int exitCode) {
        verdict = exitCode;
    }

    /** For the commands whose results have no warnings of their own. */
    final void warnAbout(Model model, String process) {
        model.warnings(process).forEach(warning -> messages().line("warning: " + warning));
    }

    final Output output() {
        return output;
    }

    final Messages messages() {
        return messages;
    }

    final JsonResults jsonResults() {
        return jsonResults;
    }

    final Limits limits() {
        return LimitOptions.chosenIn(spec);
    }

    final Monitor monitor() {
        return new Progress(messages, System::nanoTime);
    }

    final InputFile open(Path argument) {
        return InputFile.of(argument, input, limits());
    }

    /** Loads the file and prints its warnings. */
    final Model load(Path argument) {
        InputFile file = open(argument);
        Model model = Fase.load(file.path(), file.unsaved(), limits(), monitor());
        model.warnings().forEach(warning -> messages.line(warning.toString()));
        return model;
    }

    /** The values of the overridden constants: one map, or in a sweep one for each combination. */
    final List<Map<String, Long>> valuations() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String override : overrides) {
            int equals = override.indexOf('=');
            if (equals <= 0) {
                throw new InputException("-D takes NAME=VALUE, as in -D N=5 or -D N=1..8, not '" + override + "'");
            }
            String name = override.substring(0, equals).strip();
            if (values.put(name, override.substring(equals + 1)) != null) {
                throw new InputException("-D gives " + name + " twice; to sweep it, write -D " + name + "=1,2");
            }
        }
        return Sweep.valuations(values);
    }
}
