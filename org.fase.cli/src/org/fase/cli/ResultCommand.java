package org.fase.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fase.analysis.Model;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.InputException;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Report;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.Table.Column;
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

    @Option(
            names = "--engine",
            order = SHARED + 4,
            paramLabel = "ENGINE",
            description = "auto (the default), explicit to list the states, or symbolic for decision diagrams.")
    String engine = EngineChoice.AUTO.toString();

    private final List<R> results = new ArrayList<>();
    private Report<R> report;
    private boolean tabular;
    private boolean hasPrinted;
    private boolean complete;

    /** Checks the command's own options, before any long work, and says how its results are told. */
    abstract Report<R> prepare();

    /** Hands over the results as they become known; those that make one finding, together. */
    abstract void compute(Model model, Consumer<List<R>> sink);

    abstract JsonObject json(R result);

    List<Finding> findings(List<R> batch) {
        return report.findings(batch);
    }

    List<String> warnings(List<R> batch) {
        return report.warnings(batch);
    }

    /** What --csv and --latex print. */
    Table table(List<R> all) {
        return report.table(all);
    }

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
        EngineChoice choice = EnumOption.read("--engine", engine, EngineChoice.values());
        Model model = load(file).withEngine(choice);
        for (Map<String, Long> valuation : valuations) {
            if (valuations.size() > 1 && printsText()) {
                show((results.isEmpty() ? "" : "\n") + "# " + Phrases.constants(valuation) + "\n");
                hasPrinted = false;
            }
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
        complete = true;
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

    /** False while the work goes on, and if it has stopped early. */
    final boolean isComplete() {
        return complete;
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
            for (R result : batch) {
                JsonObject object = json(result);
                object.add("engine", Json.string(report.engine(result)));
                jsonResults().add(object);
            }
        } else if (tabular) {
            warnings(batch).forEach(warning -> messages().line("warning: " + warning));
        } else {
            findings(batch).forEach(this::print);
        }
    }

    private void print(Finding finding) {
        show((hasPrinted ? "\n" : "") + text(finding));
        hasPrinted = true;
    }

    private void finish() {
        if (csv || latex) {
            printTable(csv ? TableFormat.CSV : TableFormat.LATEX, table(results));
        } else if (!json && !results.isEmpty()) {
            if (tabular) {
                List<String> engines = results.stream()
                        .map(result -> report.engine(result).toString())
                        .toList();
                printTable(TableFormat.TEXT, report.table(results).with(Column.text("engine"), engines));
            } else {
                output().print(closingText(results));
            }
            report.summary(results).forEach(finding -> output().print("\n" + finding.text()));
        }
        results.stream()
                .flatMap(result -> report.limitReached(result).stream())
                .distinct()
                .forEach(limit -> messages().line(EarlyExit.howToRaise(limit)));
    }

    private void printTable(TableFormat format, Table table) {
        if (!table.rows().isEmpty()) {
            output().print(format.write(table));
        }
    }
}
