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
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Report;
import org.fase.presentation.report.TableFormat;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that has results of type R for each valuation of the constants: as text, a table or JSON. */
abstract class ResultCommand<R> extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = InputFile.DESCRIPTION)
    Path file;

    @Option(names = "--csv", order = SHARED + 2, description = "Print a table of comma-separated values.")
    boolean csv;

    @Option(names = "--latex", order = SHARED + 3, description = "Print a LaTeX table.")
    boolean latex;

    private final List<R> results = new ArrayList<>();
    private Report<R> report;
    private boolean tabular;
    private boolean hasPrintedDetails;

    /** Checks the command's own options, before any long work, and says how its results are told. */
    abstract Report<R> prepare();

    /** Hands over the results as they become known; those that make one finding, together. */
    abstract void compute(Model model, Consumer<List<R>> sink);

    abstract JsonObject json(R result);

    String text(Finding finding) {
        return finding.text();
    }

    void show(String text) {
        output().print(text);
    }

    /** The text to print below the findings. */
    String closingText(List<R> all) {
        return "";
    }

    @Override
    void run() {
        if (Stream.of(json, csv, latex).filter(chosen -> chosen).count() > 1) {
            throw new InputException("choose one of --json, --csv and --latex");
        }
        report = prepare();
        List<Map<String, Long>> valuations = valuations();
        tabular = !json && !printsText();
        Model model = load(file);
        for (Map<String, Long> valuation : valuations) {
            try {
                compute(model.withConstants(valuation), this::accept);
            } catch (FaseException failure) {
                finish();
                if (valuations.size() > 1) {
                    messages().line("The sweep stops at " + Phrases.constants(valuation) + ".");
                }
                throw failure;
            }
        }
        finish();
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

    private void accept(List<R> batch) {
        results.addAll(batch);
        if (batch.stream().anyMatch(report::fails)) {
            conclude(ExitCode.FAILED);
        }
        if (json) {
            batch.forEach(result -> jsonResults().add(json(result)));
        } else if (tabular) {
            report.warnings(batch).forEach(warning -> messages().line("warning: " + warning));
        } else {
            report.findings(batch).forEach(this::print);
        }
    }

    /** Findings of one line stand together; a blank line follows a longer one. */
    private void print(Finding finding) {
        show((hasPrintedDetails ? "\n" : "") + text(finding));
        hasPrintedDetails = !finding.details().isEmpty() || !finding.warnings().isEmpty();
    }

    private void finish() {
        if (json || results.isEmpty()) {
            return;
        }
        TableFormat format = csv ? TableFormat.CSV : latex ? TableFormat.LATEX : TableFormat.TEXT;
        output().print(tabular ? format.write(report.table(results)) : closingText(results));
        if (format == TableFormat.TEXT) {
            report.summary(results).forEach(finding -> output().print("\n" + finding.text()));
        }
    }
}
