package org.fase.analysis.ui.results;

import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.ui.export.FigureExport;
import org.fase.analysis.ui.forms.ChoiceMemory;
import org.fase.analysis.ui.forms.Question;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Outcome;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Banner;
import org.fase.analysis.ui.widgets.Hint;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.widgets.ProgressBanner;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.help.HelpTopic;
import org.fase.presentation.chart.ChartExport;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.TableFormat;

/**
 * Shows the latest outcome, and keeps a few earlier ones so that a new run or a failure loses nothing. After a restart
 * it has their questions only, ready to run again.
 */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.fase.analysis.ui.results";

    private static final int KEPT = 10;

    private final Deque<Outcome> history = new ArrayDeque<>();
    private final IAction again = Actions.of("&Run Again", Icon.REPEAT, this::runAgain);
    private IAction copy;
    private IAction earlier;
    private Composite root;
    private Banner notice;
    private Banner stale;
    private Control body;
    private Outcome shown;

    /** Brings the view to the front, and leaves the keyboard where it is. */
    public static Optional<ResultsView> reveal() {
        return Windows.show(ID, ResultsView.class, false);
    }

    public static void present(Outcome outcome) {
        reveal().ifPresent(view -> view.add(outcome));
    }

    /** Returns to an outcome, and to one of its witnesses if one is given. */
    public static void present(Outcome outcome, Optional<Destination.Exhibit> witness) {
        reveal().ifPresent(view -> {
            if (view.shown != outcome) {
                view.history.removeIf(kept -> kept == outcome);
                view.add(outcome);
            }
            witness.ifPresent(view.page().orElseThrow()::follow);
        });
    }

    /** Keeps the user from taking the result that is still shown for that of the cancelled run. */
    public static void noteCancelled(String title) {
        if (Windows.current().getActivePage().findView(ID) instanceof ResultsView view) {
            view.notice.show(
                    Icon.STALE,
                    title + " was cancelled."
                            + (view.shown == null ? "" : " The result below is from an earlier run."));
        }
    }

    /** Starts a job whose failure, if it fails, is shown in this view. */
    public static <T> AnalysisJob startJob(String title, Function<Monitor, T> work, Consumer<T> onResult) {
        return AnalysisJob.start(title, work, onResult, failure -> present(Outcome.failure(title, failure)));
    }

    @Override
    public void createPartControl(Composite parent) {
        HelpTopic.RESULTS.explain(parent);
        root = parent;
        Windows.bindKeys(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        new ProgressBanner(root, job -> true);
        notice = new Banner(root);
        stale = new Banner(root);
        copy = Actions.dropDown("Copy", Icon.COPY, root, this::fillCopyMenu);
        earlier = Actions.dropDown("Earlier Results", Icon.HISTORY, root, this::fillHistoryMenu);
        IActionBars bars = getViewSite().getActionBars();
        List.of(again, copy, earlier).forEach(bars.getToolBarManager()::add);
        bars.setGlobalActionHandler(
                ActionFactory.COPY.getId(),
                Actions.of(
                        "Copy", () -> page().ifPresent(page -> Actions.copy(root.getDisplay(), page.selectedText()))));
        Provenance.watch(root, this::markIfStale);
        show(null);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Control.class ? type.cast(root) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        page().ifPresentOrElse(OutcomePage::takeKeyboard, body::setFocus);
    }

    private void add(Outcome outcome) {
        history.addFirst(outcome);
        if (history.size() > KEPT) {
            history.removeLast();
        }
        show(outcome);
    }

    private void clear() {
        history.clear();
        ChoiceMemory.clearHistory();
        show(null);
    }

    /** @param outcome null to show how to get one */
    private void show(Outcome outcome) {
        boolean focused = getSite().getPage().getActivePart() == this;
        shown = outcome;
        notice.hide();
        if (body != null) {
            body.dispose();
        }
        body = outcome == null ? startPage() : new OutcomePage(root, outcome, this::fillCopyMenu);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(body);
        setContentDescription(outcome == null ? "" : outcome.title());
        again.setEnabled(outcome != null && outcome.question().isPresent());
        copy.setEnabled(outcome != null);
        earlier.setEnabled(outcome != null || !questions().isEmpty());
        markIfStale();
        root.layout();
        if (focused) {
            setFocus();
        }
    }

    private Control startPage() {
        List<Statement.Line> lines = questions().stream()
                .map(question -> Statement.Line.linked(
                        "run again", question.description(), new Destination.Command(() -> ask(question))))
                .toList();
        if (lines.isEmpty()) {
            return Hint.create(
                    root,
                    "Right-click a .pafas file, or a process in the editor, and choose FASE > Analyze Performance.");
        }
        Statement asked = new Statement("", "asked earlier", Tone.NEUTRAL, lines);
        return new VerdictPane(
                        root,
                        List.of(asked),
                        link -> ((Destination.Command) link).action().run())
                .control();
    }

    /** Those of the history whose files are still there. */
    private static List<Question> questions() {
        return ChoiceMemory.history().stream()
                .filter(question -> Files.exists(question.choice().file()))
                .toList();
    }

    private Optional<OutcomePage> page() {
        return body instanceof OutcomePage page ? Optional.of(page) : Optional.empty();
    }

    private void markIfStale() {
        if (shown == null) {
            stale.hide();
        } else {
            stale.showStale(shown.provenance(), "Run again", shown.question().map(question -> this::runAgain));
        }
    }

    private void runAgain() {
        shown.question().ifPresent(this::ask);
    }

    private void ask(Question question) {
        ChoiceMemory.rememberAsLast(question);
        try {
            getSite().getService(IHandlerService.class).executeCommand("org.fase.analysis.ui.repeat", null);
        } catch (CommandException e) {
            ILog.of(ResultsView.class).error("Could not repeat " + question.title(), e);
        }
    }

    private void fillCopyMenu(IMenuManager menu) {
        OutcomePage page = page().orElseThrow();
        menu.add(Actions.of("Copy as &Text", () -> Actions.copy(root.getDisplay(), page.text())));
        menu.add(copyTable("Copy Table as &CSV", TableFormat.CSV, page.table()));
        menu.add(copyTable("Copy Table as &LaTeX", TableFormat.LATEX, page.table()));
        shown.chart().ifPresent(chart -> {
            menu.add(new Separator());
            menu.add(Actions.of(
                    "Save Chart &As...",
                    Icon.EXPORT,
                    () -> FigureExport.ask(
                            root.getShell(),
                            "Save Chart",
                            shown.question().orElseThrow().choice().file().resolveSibling("rp"),
                            () -> ChartExport.picture(chart.results()))));
        });
    }

    private IAction copyTable(String text, TableFormat format, Optional<Table> table) {
        IAction action = Actions.of(text, () -> Actions.copy(root.getDisplay(), format.write(table.orElseThrow())));
        action.setEnabled(table.isPresent());
        return action;
    }

    private void fillHistoryMenu(IMenuManager menu) {
        for (Outcome outcome : history) {
            String mark = outcome.provenance().changedFile().isPresent() ? " (stale)" : "";
            IAction action = entry(outcome.title() + mark, () -> show(outcome));
            action.setChecked(outcome == shown);
            menu.add(action);
        }
        menu.add(new Separator());
        for (Question question : questions()) {
            if (history.stream().noneMatch(outcome -> outcome.question().equals(Optional.of(question)))) {
                IAction action = entry(question.description(), () -> ask(question));
                action.setImageDescriptor(Icon.REPEAT.descriptor());
                menu.add(action);
            }
        }
        menu.add(new Separator());
        menu.add(Actions.of("&Clear", this::clear));
    }

    /** The closing @ keeps one in the text from being read as the start of a key. */
    private static IAction entry(String text, Runnable work) {
        return Actions.of(text.replace("&", "&&") + "@", work);
    }
}
