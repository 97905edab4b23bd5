package org.fase.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Problem;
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
    private Progress progress;

    /** Held while printing, since an interruption ends the output from another thread. */
    private final Object printLock = new Object();

    private final Set<List<Problem>> reported = new HashSet<>();
    private int verdict = ExitCode.DONE;
    private boolean ended;

    /** Does the work, printing results as they come. All that it prints goes through {@link #printing}. */
    abstract void run();

    /** Prints what has been held back, such as a table. It is called at the end, however that comes. */
    void printRest() {}

    /** Returns the exit code. The results found before a failure or Ctrl-C are printed, and JSON stays well formed. */
    final int execute(InputStream in, Output out, Messages err) {
        input = in;
        output = out;
        messages = err;
        jsonResults = new JsonResults(out);
        progress = new Progress(messages, System::nanoTime);
        Interruption interruption = Interruption.watch(this::interrupt);
        try {
            return end(runCatchingFailure());
        } finally {
            interruption.stopWatching();
        }
    }

    /** Does not wait for the analysis to notice, which can take long when memory is short. */
    private void interrupt() {
        progress.cancel();
        end(Optional.of(EarlyExit.of(new CancellationException())));
    }

    private Optional<EarlyExit> runCatchingFailure() {
        try {
            run();
        } catch (Output.ClosedException closed) {
            // The reader has what it wanted, and the verdict so far stands.
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError cause) {
            return Optional.of(EarlyExit.of(cause));
        }
        return Optional.empty();
    }

    private int end(Optional<EarlyExit> early) {
        synchronized (printLock) {
            if (!ended) {
                writeIfPossible(this::printRest);
                early.ifPresent(this::report);
                if (json) {
                    writeIfPossible(jsonResults::end);
                }
                messages.endProgress();
                ended = true;
            }
            return verdict;
        }
    }

    private void writeIfPossible(Runnable writing) {
        try {
            writing.run();
        } catch (Output.ClosedException closed) {
            // Nobody reads it any more.
        } catch (InputException unwritable) {
            report(EarlyExit.of(unwritable));
        }
    }

    /** Prints a piece of output whole, or not at all if an interruption has closed the output. */
    final void printing(Runnable piece) {
        synchronized (printLock) {
            if (ended) {
                throw new CancellationException();
            }
            piece.run();
        }
    }

    /** Tells of a failure on standard error and in JSON, unless it has been told already. */
    final void report(EarlyExit failure) {
        if (reported.add(failure.causes())) {
            conclude(failure.report(messages));
            jsonResults.addErrors(failure.problems());
        }
    }

    /** Sets the exit code of a command that still runs to its end, unless it has a graver one. */
    final void conclude(int exitCode) {
        synchronized (printLock) {
            verdict = ExitCode.graver(verdict, exitCode);
        }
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
        return progress;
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
