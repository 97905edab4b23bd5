package org.fase.analysis.ui.analyses;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Substitution;
import org.fase.analysis.result.TraceKind;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.forms.Option;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.preferences.LimitPreferences;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.NumberList;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.Table.Column;
import org.fase.presentation.report.WitnessText;
import org.fase.presentation.runner.Task;

/** Show Traces. */
final class TraceAnalysis extends Analysis {
    private static final String REFUSAL = "Refusal traces";
    private static final String DISCRETE = "Discrete traces";
    private static final String WORST = "Worst paths";
    private static final Map<String, String> NOUNS =
            Map.of(REFUSAL, "refusal trace", DISCRETE, "discrete trace", WORST, "worst path");
    private static final int MOST = 1_000_000;
    private static final long BYTES_PER_TRACE = 384;

    private static final Option KIND = Option.oneOf("kind", "&Show:", List.of(REFUSAL, DISCRETE, WORST));
    private static final Option SIZE = Option.text(
            "size", "&Depth, or n:", "4", "the longest trace; for worst paths, the requests", TraceAnalysis::count);
    private static final Option LIMIT =
            Option.text("limit", "At &most:", "1000", "how many to list", TraceAnalysis::count);

    TraceAnalysis() {
        super(new Form(
                "traces",
                "Show Traces",
                "Lists the traces up to a depth, or the paths on which n requests take longest.",
                Form.Processes.ONE,
                false,
                List.of(KIND, SIZE, LIMIT)));
    }

    @Override
    String title(FilledForm choice) {
        return choice.option(KIND.key()) + " of " + choice.processes().get(0);
    }

    @Override
    void run(FilledForm choice, OutcomeBuilder outcome) {
        String process = choice.processes().get(0);
        outcome.ask(
                List.of(Task.about(process, model -> list(choice, model, outcome))),
                row -> row.results().forEach(outcome::add));
    }

    /** Adds the table of the traces, and returns what to say of it. */
    private static Statement list(FilledForm choice, Model model, OutcomeBuilder outcome) {
        String process = choice.processes().get(0);
        String kind = choice.option(KIND.key());
        int size = count(choice.option(SIZE.key()));
        int limit = count(choice.option(LIMIT.key()));
        List<List<String>> rows = new ArrayList<>();
        List<List<Label>> traces = new ArrayList<>();
        // One more than the limit tells whether the list is complete.
        Predicate<List<Label>> collect = trace -> {
            Memory.require(BYTES_PER_TRACE);
            long time = trace.stream().filter(Label::isTimeStep).count();
            rows.add(List.of(Integer.toString(rows.size() + 1), WitnessText.full(trace), Long.toString(time)));
            traces.add(List.copyOf(trace));
            return rows.size() <= limit;
        };
        if (kind.equals(WORST)) {
            model.worstPaths(process, size, collect);
        } else {
            model.traces(process, kind.equals(REFUSAL) ? TraceKind.REFUSAL : TraceKind.DISCRETE, size, collect);
        }
        int listed = Math.min(limit, rows.size());
        String found =
                Phrases.count(listed, NOUNS.get(kind)) + (kind.equals(WORST) ? " for n = " : " up to length ") + size;
        List<Statement.Line> lines = new ArrayList<>();
        if (rows.size() > limit) {
            found = "more than " + found;
            lines.add(Statement.Line.plain(
                    "listed", "the first " + listed + "; raise \"" + LIMIT.name() + "\" to see more"));
        }
        lines.add(Statement.Line.plain("1", "a full time step"));
        if (!kind.equals(DISCRETE)) {
            lines.add(Statement.Line.plain("1-{a}", "a time step that refuses everything but a"));
        }
        lines.add(Statement.Line.plain("steps", "double-click a trace to step through a run that has it"));
        Optional<EngineKind> forced =
                LimitPreferences.engine().forced().filter(engine -> engine != EngineKind.EXPLICIT);
        if (forced.isPresent()) {
            Substitution why = new Substitution(forced.get(), "it cannot list traces");
            lines.add(Statement.Line.plain("engine", Phrases.engine(EngineKind.EXPLICIT.toString(), Optional.of(why))));
        }
        Subject subject = outcome.subject(model, process);
        outcome.linkRows(row -> Optional.of(
                new Destination.Trace(process + ": " + WitnessText.line(traces.get(row)), subject, traces.get(row))));
        outcome.addTable(
                "Traces",
                new Table(
                        List.of(Column.number("no."), Column.text("trace"), Column.number("time steps")),
                        rows.subList(0, listed)));
        return new Statement(process, found, Tone.NEUTRAL, lines);
    }

    private static int count(String text) {
        BigInteger number = NumberList.single(text, 1);
        if (number.compareTo(BigInteger.valueOf(MOST)) > 0) {
            throw new InputException("this view goes up to " + MOST + "; fase traces has no such limit");
        }
        return number.intValue();
    }
}
