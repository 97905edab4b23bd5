package org.fase.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fase.analysis.Model;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Report;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.TableFormat;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.RowTable;
import org.fase.presentation.runner.Task;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that has results of type R for each valuation of the constants: as text, a table or JSON. */
abstract class ResultCommand<R> extends RowCommand<R> {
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
            description =
                    "auto (the default), explicit to list the states, symbolic for decision diagrams, or latest to follow only the latest runs.")
    String engine = EngineChoice.AUTO.toString();

    private Report<R> report;
    private boolean printsText;
    private boolean hasPrinted;
    private Map<String, Long> heading = Map.of();

    /** Checks the command's own options, before any long work, and says how its results are told. */
    abstract Report<R> prepare();

    /** What to ask for each valuation. */
    abstract List<Task<R>> tasks(Model model);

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
        boolean isSweep = valuations().size() > 1;
        printsText = !json && !csv && !latex && (!isSweep || wantsWitnesses());
        report = prepare();
        EngineChoice choice = EnumOption.read("--engine", engine, EngineChoice.values());
        Model model = load(file).withEngine(choice);
        ask(model, tasks(model));
    }

    /** Whether results are printed as prose; a sweep is a table. */
    @Override
    final boolean printsText() {
        return printsText;
    }

    /** Whether the user asked for more than a table can show. */
    boolean wantsWitnesses() {
        return false;
    }

    /** The findings on all the rows, with or without a result. */
    final List<Finding> allFindings() {
        return rows().stream().flatMap(row -> findingsOn(row).stream()).toList();
    }

    private List<Finding> findingsOn(Row<R> row) {
        return row.failureFinding().map(List::of).orElseGet(() -> findings(row.results()));
    }

    /** The exit code that a result calls for. */
    int exitCode(R result) {
        return report.fails(result) ? ExitCode.FAILED : ExitCode.DONE;
    }

    final List<R> results() {
        return Row.resultsOf(rows());
    }

    @Override
    final void print(Row<R> row) {
        row.results().forEach(result -> conclude(exitCode(result)));
        if (json) {
            row.results().forEach(this::printJson);
        } else if (printsText) {
            printProse(row);
        } else {
            warnings(row.results()).forEach(warning -> messages().line("warning: " + warning));
            if (csv || latex) {
                noteSubstitutions(row);
            }
        }
    }

    private void printJson(R result) {
        JsonObject object = json(result);
        object.add("engine", Json.string(report.engine(result)));
        report.substitution(result).ifPresent(why -> object.add("substitution", Json.substitution(why)));
        jsonResults().add(object);
    }

    private void printProse(Row<R> row) {
        if (!row.swept().isEmpty() && !row.overrides().equals(heading)) {
            heading = row.overrides();
            show((hasPrinted ? "\n" : "") + "# " + Phrases.constants(heading) + "\n");
            hasPrinted = false;
        }
        for (Finding finding : findingsOn(row)) {
            show((hasPrinted ? "\n" : "") + text(finding));
            hasPrinted = true;
        }
    }

    /** These tables have no column for the engine, and a new one would surprise the scripts that read them. */
    private void noteSubstitutions(Row<R> row) {
        row.results().stream()
                .filter(result -> report.substitution(result).isPresent())
                .map(result -> row.topic().about("the engine is " + report.engineText(result)))
                .distinct()
                .forEach(note -> messages().line("note: " + note));
    }

    @Override
    final void printClosing() {
        List<R> results = results();
        if (csv || latex) {
            printTable(csv ? TableFormat.CSV : TableFormat.LATEX, new RowTable<>(rows(), this::table));
        } else if (!json) {
            if (printsText) {
                output().print(closingText(results));
            } else {
                printTable(TableFormat.TEXT, new RowTable<>(rows(), report::table).withEngines(report));
            }
            report.summary(results, Row.failuresIn(rows()) > 0)
                    .forEach(finding -> output().print("\n" + finding.text()));
        }
        results.stream()
                .flatMap(result -> report.limitReached(result).stream())
                .distinct()
                .forEach(limit -> messages().line(EarlyExit.howToRaise(limit)));
    }

    private void printTable(TableFormat format, RowTable<R> rows) {
        Table table = rows.table();
        if (!table.rows().isEmpty()) {
            output().print(format.write(table));
        }
    }
}
