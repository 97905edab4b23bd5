package org.fase.analysis.ui.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.fase.analysis.ui.outcome.Destination.KnownRun;
import org.fase.analysis.ui.outcome.Outcome;
import org.fase.analysis.ui.picture.PictureCanvas;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Controls;
import org.fase.analysis.ui.widgets.Grid;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Table;

/**
 * One outcome: its verdicts, and tabs for its tables and its chart. The verdicts stand beside the tabs, above
 * them or in a tab of their own, as the room allows.
 */
final class OutcomePage extends ResultPage {
    private static final int BESIDE_FROM_WIDTH = 900;
    private static final int ABOVE_FROM_HEIGHT = 440;
    private static final int VERDICT_SHARE = 42;
    private static final int LEAST_CHART_WIDTH = 440;
    private static final int SCROLL_BAR_ROOM = 24;

    private final Outcome outcome;

    private final SashForm whole;
    private final VerdictPane verdicts;
    private final CTabFolder tabs;
    private final Map<String, Grid> grids = new LinkedHashMap<>();
    private SashForm tableAndChart;
    private PictureCanvas chart;

    private PaneLayout paneLayout;

    /** The tab that the user last chose, which stays in front as the layout changes. */
    private String chosenTab = "";

    /** @param chartBeside whether the chart shares the tab of the values */
    private record PaneLayout(boolean beside, boolean above, boolean chartBeside) {}

    /** @param menu fills the end of every context menu */
    OutcomePage(Composite parent, Outcome outcome, Consumer<IMenuManager> menu) {
        super(parent);
        this.outcome = outcome;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        new Headline(this).show(Optional.empty(), outcome.title(), outcome.time(), false);
        whole = new SashForm(this, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(whole);
        verdicts = new VerdictPane(whole, outcome.statements(), true, this::follow);
        Actions.contextMenu(verdicts.control(), menu);
        tabs = new CTabFolder(whole, SWT.BOTTOM | SWT.FLAT);
        tabs.addListener(SWT.Selection, event -> chosenTab = frontTitle());

        outcome.tables().forEach((title, table) -> {
            Grid grid = new Grid(tabs);
            grid.show(table.condensed());
            Actions.contextMenu(grid.control(), menu);
            grid.onOpen(row -> outcome.rowLinks().apply(row).ifPresent(this::follow));
            grids.put(title, grid);
        });
        outcome.chart().ifPresent(shown -> {
            tableAndChart = new SashForm(tabs, SWT.HORIZONTAL);
            chart = new PictureCanvas(tabs);
            chart.setSource(shown.drawing()::picture);
            Actions.contextMenu(chart, menu);
        });
        addListener(SWT.Resize, event -> arrange());
    }

    /** Offers the run that shows what is wrong, or else the first. Whether something is wrong, and has a run. */
    boolean offerRun() {
        Optional<KnownRun> fault = outcome.statements().stream()
                .filter(statement -> statement.tone() == Tone.BAD)
                .flatMap(statement -> statement.run().stream())
                .findFirst();
        offer(fault.or(() -> outcome.statements().stream()
                .flatMap(statement -> statement.run().stream())
                .findFirst()));
        return fault.isPresent();
    }

    @Override
    Outcome outcome() {
        return outcome;
    }

    @Override
    Optional<Table> table() {
        return Optional.ofNullable(outcome.tables().get(frontTitle()))
                .or(() -> outcome.tables().values().stream().findFirst());
    }

    @Override
    Optional<String> selection() {
        return Controls.selection(verdicts.control());
    }

    @Override
    void takeKeyboard() {
        if (!verdicts.control().setFocus()) {
            tabs.setFocus();
        }
    }

    @Override
    void setDimmed(boolean dimmed) {
        verdicts.setDimmed(dimmed);
    }

    private String frontTitle() {
        return tabs.getSelection() == null ? "" : tabs.getSelection().getText();
    }

    private void arrange() {
        Point size = getSize();
        boolean beside = size.x >= BESIDE_FROM_WIDTH;
        int tabsWidth = beside ? size.x * (100 - VERDICT_SHARE) / 100 : size.x;
        int tableWidth = chart == null ? 0 : grids.get(Outcome.VALUES).contentWidth() + SCROLL_BAR_ROOM;
        boolean chartBeside = chart != null && tabsWidth - tableWidth >= LEAST_CHART_WIDTH;
        PaneLayout wanted = new PaneLayout(beside, !beside && size.y >= ABOVE_FROM_HEIGHT, chartBeside);
        if (!wanted.equals(paneLayout)) {
            paneLayout = wanted;
            placeParts();
        }
        if (chartBeside) {
            tableAndChart.setWeights(tableWidth, tabsWidth - tableWidth);
        }
    }

    private void placeParts() {
        String front = chosenTab;
        for (CTabItem item : tabs.getItems()) {
            item.setControl(null);
            item.dispose();
        }
        placeVerdicts();
        grids.forEach((title, grid) -> {
            if (chart != null && title.equals(Outcome.VALUES)) {
                placeValues(grid.control());
            } else {
                addTab(title, grid.control());
            }
        });

        List<String> titles =
                Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList();
        tabs.setSelection(Math.max(0, titles.indexOf(front)));
        // Disposing of the tab in front selects another.
        chosenTab = front;
        whole.layout();
    }

    private void placeVerdicts() {
        Control text = verdicts.control();
        boolean alone = grids.isEmpty();
        if (alone || paneLayout.beside() || paneLayout.above()) {
            text.setParent(whole);
            text.moveAbove(null);
            text.setVisible(true);
            whole.setOrientation(paneLayout.above() ? SWT.VERTICAL : SWT.HORIZONTAL);
            int share = paneLayout.above() ? 50 : VERDICT_SHARE;
            whole.setWeights(share, 100 - share);
            whole.setMaximizedControl(alone ? text : null);
        } else {
            addTab("Verdict", text);
        }
    }

    private void placeValues(Control table) {
        tableAndChart.setVisible(false);
        if (paneLayout.chartBeside()) {
            for (Control part : List.of(table, chart)) {
                part.setParent(tableAndChart);
                part.moveBelow(null);
                part.setVisible(true);
            }
            addTab(Outcome.VALUES, tableAndChart);
        } else {
            addTab(Outcome.VALUES, table);
            addTab("Chart", chart);
        }
    }

    private void addTab(String title, Control control) {
        control.setParent(tabs);
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(control);
    }
}
