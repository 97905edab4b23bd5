package org.fase.analysis.ui.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.fase.analysis.ui.outcome.Checklist;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Destination.KnownRun;
import org.fase.analysis.ui.outcome.Outcome;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.run.RunView;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.analysis.ui.widgets.Controls;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.witness.CurrentRun;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Table;

/** A verification: its rows, which fill in as verdicts arrive, and the details of the selected one. */
final class ChecklistPage extends ResultPage {
    private static final int POLL_MILLIS = 200;
    private static final int BESIDE_FROM_WIDTH = 900;
    private static final double MOST_ROWS_SHARE = 0.55;
    private static final int BAR_HEIGHT = 4;
    private static final int MOST_REMEMBERED = 1000;
    private static final Statement INVITATION =
            new Statement("", "click a row for its details and its run", Tone.NEUTRAL, List.of());

    private final Checklist checklist;
    private final Consumer<IMenuManager> menu;
    private final Headline headline;
    private final Canvas bar;
    private final SashForm whole;
    private final AssertionRows rows;
    private final Composite detailsArea;
    private final Runnable poll = this::refresh;
    private Outcome outcome;
    private VerdictPane details;
    private List<Statement> detailed;
    private boolean selectedByUser;
    private boolean dimmed;

    /**
     * @param earlier the last verification of the same file
     * @param menu fills the end of every context menu
     */
    ChecklistPage(Composite parent, Outcome outcome, Optional<Checklist> earlier, Consumer<IMenuManager> menu) {
        super(parent);
        this.outcome = outcome;
        this.menu = menu;
        checklist = outcome.checklist().orElseThrow();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        headline = new Headline(this);
        bar = new Canvas(this, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        bar.addListener(SWT.Paint, event -> paintBar(event.gc));
        GridDataFactory.fillDefaults().grab(true, false).hint(1, BAR_HEIGHT).applyTo(bar);
        whole = new SashForm(this, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(whole);
        rows = new AssertionRows(
                whole, checklist, earlier.map(ChecklistPage::verdictsByName).orElse(Map.of()));
        detailsArea = new Composite(whole, SWT.NONE);
        detailsArea.setLayout(new FillLayout());

        rows.control().addListener(SWT.Selection, event -> choose());
        // A click on the row that is selected already is no selection on some platforms.
        rows.control().addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && rows.rowAt(event).isPresent()) {
                choose();
            }
        });
        rows.control().addListener(SWT.DefaultSelection, event -> open());
        Actions.contextMenu(rows.control(), this::fillRowMenu);
        whole.addListener(SWT.Resize, event -> arrange());
        refresh();
    }

    private static Map<String, Statement> verdictsByName(Checklist earlier) {
        Map<String, Statement> verdicts = new HashMap<>();
        for (int row = 0; row < Math.min(MOST_REMEMBERED, earlier.size()); row++) {
            String name = earlier.name(row);
            earlier.verdict(row).ifPresent(verdict -> verdicts.put(name, verdict.statement()));
        }
        return verdicts;
    }

    /** Takes a later outcome of the same verification. */
    void update(Outcome later) {
        outcome = later;
        refresh();
    }

    /** Selects the row, and shows its run as a click would. */
    void select(int row) {
        rows.control().setSelection(row);
        choose();
    }

    @Override
    Outcome outcome() {
        return outcome;
    }

    @Override
    Optional<Table> table() {
        return outcome.tables().values().stream().findFirst();
    }

    @Override
    Optional<String> selection() {
        return Controls.selection(details.control());
    }

    @Override
    void takeKeyboard() {
        rows.control().setFocus();
    }

    @Override
    void setDimmed(boolean now) {
        if (dimmed != now) {
            dimmed = now;
            rows.setDimmed(now);
            details.setDimmed(now);
            showTally();
        }
    }

    private void refresh() {
        if (isDisposed()) {
            return;
        }
        boolean finished = checklist.isFinished();
        showTally();
        rows.refresh();
        if (!selectedByUser) {
            // As in JUnit's view, the first failure selects itself.
            checklist
                    .first(Tone.BAD)
                    .or(() -> checklist.first(Tone.DOUBTFUL).filter(row -> finished))
                    .or(() -> Optional.of(0).filter(row -> checklist.size() == 1))
                    .filter(row -> row != rows.control().getSelectionIndex())
                    .ifPresent(rows.control()::setSelection);
        }
        if (showDetails()) {
            offer(selectedRun());
        }
        if (!finished) {
            getDisplay().timerExec(POLL_MILLIS, poll);
        }
    }

    private void showTally() {
        headline.show(Optional.of(checklist.tally()), outcome.where(), checklist.time(), dimmed);
        bar.redraw();
    }

    private Optional<Statement> selectedVerdict() {
        return checklist.verdict(rows.control().getSelectionIndex()).map(Checklist.Verdict::statement);
    }

    private Optional<KnownRun> selectedRun() {
        return selectedVerdict().flatMap(Statement::run);
    }

    /** Whether they have changed. */
    private boolean showDetails() {
        List<Statement> found = Stream.concat(selectedVerdict().stream(), checklist.patterns().stream())
                .toList();
        List<Statement> wanted =
                found.isEmpty() && rows.control().getSelectionIndex() < 0 ? List.of(INVITATION) : found;
        // Comparing records would compare whole witnesses.
        if (detailed != null
                && detailed.size() == wanted.size()
                && IntStream.range(0, wanted.size()).allMatch(index -> detailed.get(index) == wanted.get(index))) {
            return false;
        }
        detailed = wanted;
        if (details != null) {
            details.control().dispose();
        }
        details = new VerdictPane(detailsArea, wanted, false, this::follow);
        details.setDimmed(dimmed);
        Actions.contextMenu(details.control(), menu);
        detailsArea.layout();
        return true;
    }

    /** The keyboard stays in the rows, and a maximised view stays so. */
    private void choose() {
        selectedByUser = true;
        showDetails();
        Optional<KnownRun> run = selectedRun();
        if (run.isPresent()) {
            RunView.offer(run.get(), outcome.provenance());
            revealRun();
            CurrentRun.follow();
        } else {
            CurrentRun.clear();
        }
    }

    /** Goes into the run, or to the assertion if it has none. */
    private void open() {
        selectedRun().ifPresentOrElse(this::follow, () -> selectedPlace().ifPresent(this::follow));
    }

    private Optional<Destination> selectedPlace() {
        int row = rows.control().getSelectionIndex();
        return row < 0 || outcome.provenance().changedFile().isPresent()
                ? Optional.empty()
                : checklist.assertion(row).range().map(Destination.Source::new);
    }

    private void fillRowMenu(IMenuManager entries) {
        int row = rows.control().getSelectionIndex();
        if (row >= 0 && rows.canCancel(row)) {
            entries.add(Actions.of("Ca&ncel This Assertion", Icon.CANCEL, () -> rows.cancel(row)));
        }
        selectedPlace()
                .ifPresent(place -> entries.add(Actions.of("&Go to Assertion", Icon.SOURCE, () -> follow(place))));
        entries.add(new Separator());
        menu.accept(entries);
    }

    /** The rows take the height that they need, up to a share. */
    private void arrange() {
        Point size = whole.getSize();
        if (size.x >= BESIDE_FROM_WIDTH) {
            whole.setOrientation(SWT.HORIZONTAL);
            whole.setWeights(1, 1);
        } else if (size.y > 1) {
            int rowHeight = rows.control().getItemHeight();
            int fitting = Math.max(1, Math.min(checklist.size(), (int) (size.y * MOST_ROWS_SHARE) / rowHeight));
            int height = Math.min(size.y - 1, fitting * rowHeight + BAR_HEIGHT);
            whole.setOrientation(SWT.VERTICAL);
            whole.setWeights(height, size.y - height);
        }
    }

    /** A stripe for each row, so that the rows out of sight show too. Failures are painted last, to stay visible among many. */
    private void paintBar(GC gc) {
        int width = bar.getSize().x;
        gc.setBackground(Colors.shade(bar));
        gc.fillRectangle(0, 0, width, BAR_HEIGHT);
        for (Tone tone : List.of(Tone.GOOD, Tone.DOUBTFUL, Tone.BAD)) {
            gc.setBackground(dimmed ? Colors.dimmed(bar) : Colors.of(tone, bar));
            for (int row = 0; row < checklist.progress(); row++) {
                if (checklist
                        .verdict(row)
                        .filter(verdict -> verdict.statement().tone() == tone)
                        .isPresent()) {
                    int left = (int) ((long) width * row / checklist.size());
                    int right = (int) (width * (row + 1L) / checklist.size());
                    gc.fillRectangle(left, 0, Math.max(2, right - left), BAR_HEIGHT);
                }
            }
        }
    }
}
