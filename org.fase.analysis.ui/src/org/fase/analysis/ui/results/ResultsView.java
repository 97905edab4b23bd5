package org.fase.analysis.ui.results;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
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
import org.fase.analysis.ui.outcome.Checklist;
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

    /** The latest first. */
    private final List<Outcome> history = new ArrayList<>();

    private final IAction again = Actions.of("&Run Again", Icon.REPEAT, this::runAgain);
    private IAction copy;
    private IAction earlier;
    private Composite root;
    private Banner notice;
    private Banner stale;
    private Control body;
    private Outcome shown;

    /** Whether an analysis that started after the shown result is still under way. */
    private boolean overtaken;

    /** Brings the view to the front, and leaves the keyboard where it is. */
    public static Optional<ResultsView> reveal() {
        return Windows.show(ID, ResultsView.class, false);
    }

    public static void present(Outcome outcome) {
        reveal().ifPresent(view -> view.add(outcome));
    }

    /** Shows what a job has found. A verification has been in sight since it began, so it moves no view; and a maximised view stays so. */
    public static void update(Outcome outcome) {
        if (outcome.checklist().isEmpty() && !Windows.current().getActivePage().isPageZoomed()) {
            present(outcome);
        } else {
            open().ifPresent(view -> view.replaceOrAdd(outcome));
        }
    }

    /** Returns to a verification, and selects one of its rows. */
    public static void present(Outcome outcome, int row) {
        reveal().ifPresent(view -> {
            if (view.shown == null || !view.shown.continues(outcome)) {
                view.history.removeIf(outcome::continues);
                view.add(outcome);
            }
            ((ChecklistPage) view.body).select(row);
        });
    }

    /** Shows the latest result that is kept of such a question, and tells whether there is one. */
    public static boolean returnTo(Predicate<Question> wanted) {
        Optional<ResultsView> view = reveal();
        Optional<Outcome> found = view.stream()
                .flatMap(open -> open.history.stream())
                .filter(outcome -> outcome.question().filter(wanted).isPresent())
                .findFirst();
        found.ifPresent(outcome -> view.orElseThrow().show(outcome));
        return found.isPresent();
    }

    /** Dims the shown result while an analysis that will replace it is under way. */
    public static void noteWorking(boolean working) {
        open().ifPresent(view -> {
            view.overtaken = working
                    && view.shown != null
                    && view.shown.checklist().map(Checklist::isFinished).orElse(true);
            view.markIfStale();
        });
    }

    /** Keeps the user from taking the result that is still shown for that of the cancelled run. */
    public static void noteCancelled(String title) {
        open().ifPresent(view -> view.notice.show(
                Icon.STALE,
                title + " was cancelled." + (view.shown == null ? "" : " The result below is from an earlier run.")));
    }

    private static Optional<ResultsView> open() {
        return Windows.current().getActivePage().findView(ID) instanceof ResultsView view
                ? Optional.of(view)
                : Optional.empty();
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
        notice = new Banner(root);
        stale = new Banner(root);
        new ProgressBanner(root, job -> true);
        copy = Actions.dropDown("Copy", Icon.COPY, root, this::fillCopyMenu);
        earlier = Actions.dropDown("Earlier Results", Icon.HISTORY, root, this::fillHistoryMenu);
        IActionBars bars = getViewSite().getActionBars();
        List.of(again, copy, earlier).forEach(bars.getToolBarManager()::add);
        bars.setGlobalActionHandler(
                ActionFactory.COPY.getId(),
                Actions.of(
                        "Copy",
                        () -> page().ifPresent(page ->
                                Actions.copy(root.getDisplay(), page.selection().orElseGet(shown::text)))));
        Provenance.watch(root, this::markIfStale);
        show(null);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Control.class ? type.cast(root) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        page().ifPresentOrElse(ResultPage::takeKeyboard, body::setFocus);
    }

    private void add(Outcome outcome) {
        history.add(0, outcome);
        if (history.size() > KEPT) {
            history.remove(KEPT);
        }
        show(outcome);
    }

    private void replaceOrAdd(Outcome outcome) {
        if (history.stream().noneMatch(outcome::continues)) {
            add(outcome);
            return;
        }
        history.replaceAll(kept -> outcome.continues(kept) ? outcome : kept);
        if (body instanceof ChecklistPage page && outcome.continues(shown)) {
            shown = outcome;
            page.update(outcome);
        }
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
        overtaken = false;
        notice.hide();
        if (body != null) {
            body.dispose();
        }
        body = outcome == null ? startPage() : pageOf(outcome);
        // The line of progress stays below, so that the rows keep still as it comes and goes.
        body.moveBelow(stale);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(body);

        again.setEnabled(outcome != null && outcome.question().isPresent());
        copy.setEnabled(outcome != null);
        earlier.setEnabled(outcome != null || !questions().isEmpty());
        markIfStale();
        root.layout();
        if (focused) {
            setFocus();
        }
    }

    private ResultPage pageOf(Outcome outcome) {
        if (outcome.checklist().isPresent()) {
            Optional<Checklist> before = history.stream()
                    .filter(kept -> !kept.continues(outcome)
                            && kept.provenance()
                                    .files()
                                    .equals(outcome.provenance().files()))
                    .flatMap(kept -> kept.checklist().stream())
                    .findFirst();
            return new ChecklistPage(root, outcome, before, this::fillCopyMenu);
        }
        OutcomePage page = new OutcomePage(root, outcome, this::fillCopyMenu);
        if (page.offerRun()) {
            ResultPage.revealRun();
        }
        return page;
    }

    private Control startPage() {
        List<Statement.Line> lines = questions().stream()
                .map(question -> Statement.Line.linked(
                        "run again", question.description(), new Destination.Command(() -> ask(question))))
                .toList();
        if (lines.isEmpty()) {
            return Hint.create(
                    root,
                    "Verify (F9) checks the assertions of the file that you edit.\nAnalyze (Shift+F9) finds the performance of the process at the caret.");
        }
        Statement asked = new Statement("", "asked earlier", Tone.NEUTRAL, lines);
        return new VerdictPane(
                        root,
                        List.of(asked),
                        true,
                        link -> ((Destination.Command) link).action().run())
                .control();
    }

    /** Those of the history whose files are still there. */
    private static List<Question> questions() {
        return ChoiceMemory.history().stream()
                .filter(question -> Files.exists(question.choice().file()))
                .toList();
    }

    private Optional<ResultPage> page() {
        return body instanceof ResultPage page ? Optional.of(page) : Optional.empty();
    }

    private void markIfStale() {
        if (shown == null) {
            stale.hide();
        } else {
            stale.showStale(shown.provenance(), "Run again", shown.question().map(question -> this::runAgain));
            page().orElseThrow()
                    .setDimmed(overtaken || shown.provenance().changedFile().isPresent());
        }
    }

    private void runAgain() {
        shown.question().ifPresent(this::ask);
    }

    private void ask(Question question) {
        ChoiceMemory.rememberAsLast(question);
        try {
            getSite().getService(IHandlerService.class).executeCommand("org.fase.analysis.ui.askAgain", null);
        } catch (CommandException e) {
            ILog.of(ResultsView.class).error("Could not repeat " + question.title(), e);
        }
    }

    private void fillCopyMenu(IMenuManager menu) {
        ResultPage page = page().orElseThrow();
        menu.add(Actions.of("Copy as &Text", () -> Actions.copy(root.getDisplay(), shown.text())));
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
