package org.fase.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fase.analysis.Model;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.InputException;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.TableFormat;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that has results of type R for each valuation of the constants: as text, a table or JSON. */
abstract class ResultCommand<R> extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A .pafas file, or a saved .rts file.")
    Path file;

    @Option(names = "--csv", order = SHARED + 2, description = "Print a table of comma-separated values.")
    boolean csv;

    @Option(names = "--latex", order = SHARED + 3, description = "Print a LaTeX table.")
    boolean latex;

    private final List<R> results = new ArrayList<>();

    /** Checks the command's own options, before any long work. */
    abstract void prepare();

    abstract void compute(Model model, Consumer<R> sink);

    abstract JsonObject json(R result);

    abstract Table table(List<R> all);

    /** The text to print as soon as a result is known. */
    String text(R result) {
        return "";
    }

    /** The text to print once all results are known. */
    String closingText(List<R> all) {
        return "";
    }

    /** Whether the result makes the exit code 1. */
    boolean fails(R result) {
        return false;
    }

    /** Tables have no room for these, so they go to standard error. */
    List<String> warnings(R result) {
        return List.of();
    }

    @Override
    void run() {
        if (Stream.of(json, csv, latex).filter(chosen -> chosen).count() > 1) {
            throw new InputException("choose one of --json, --csv and --latex");
        }
        prepare();
        List<Map<String, Long>> valuations = valuations();
        boolean tabular = !json && !printsText();
        Model model = load(file);
        for (Map<String, Long> valuation : valuations) {
            try {
                compute(model.withConstants(valuation), result -> accept(result, tabular));
            } catch (FaseException failure) {
                finish(tabular);
                if (valuations.size() > 1) {
                    messages().line("The sweep stops at " + Phrases.constants(valuation) + ".");
                }
                throw failure;
            }
        }
        finish(tabular);
    }

    /** Whether results are printed as prose; a sweep is a table. */
    final boolean printsText() {
        return !json && !csv && !latex && (valuations().size() == 1 || wantsWitnesses());
    }

    /** Whether the user asked for more than a table can show. */
    boolean wantsWitnesses() {
        return false;
    }

    final List<R> results() {
        return results;
    }

    private void accept(R result, boolean tabular) {
        results.add(result);
        if (fails(result)) {
            conclude(ExitCode.FAILED);
        }
        if (json) {
            jsonResults().add(json(result));
        } else if (tabular) {
            warnings(result).forEach(warning -> messages().line("warning: " + warning));
        } else {
            output().print(text(result));
        }
    }

    private void finish(boolean tabular) {
        if (!json && !results.isEmpty()) {
            TableFormat format = csv ? TableFormat.CSV : latex ? TableFormat.LATEX : TableFormat.TEXT;
            output().print(tabular ? format.write(table(results)) : closingText(results));
        }
    }
}
