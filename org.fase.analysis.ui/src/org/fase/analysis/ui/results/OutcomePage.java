package org.fase.analysis.ui.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Outcome;
import org.fase.analysis.ui.picture.PictureCanvas;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Grid;
import org.fase.analysis.ui.witness.Places;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.TableFormat;

/**
 * One outcome: its verdicts, and tabs for its tables, chart and witnesses. The verdicts stand beside the tabs, above
 * them or in a tab of their own, as the room allows.
 */
final class OutcomePage extends Composite {
    private static final int BESIDE_FROM_WIDTH = 720;
    private static final int ABOVE_FROM_HEIGHT = 440;
    private static final int VERDICT_SHARE = 36;
    private static final int SHARE_BESIDE_WITNESS = 26;
    private static final int LEAST_CHART_WIDTH = 440;
    private static final int SCROLL_BAR_ROOM = 24;

    private static final String WITNESS = "Witness";

    private final Outcome outcome;
    private final Consumer<IMenuManager> menu;
    private final SashForm whole;
    private final VerdictPane verdicts;
    private final CTabFolder tabs;
    private final Map<String, Grid> grids = new LinkedHashMap<>();
    private SashForm tableAndChart;
    private PictureCanvas chart;
    private WitnessPane witnesses;
    private PaneLayout paneLayout;
    private int verdictShare;

    /** @param chartBeside whether the chart shares the tab of the values */
    private record PaneLayout(boolean beside, boolean above, boolean chartBeside) {}

    /** @param menu fills the end of every context menu */
    OutcomePage(Composite parent, Outcome outcome, Consumer<IMenuManager> menu) {
        super(parent, SWT.NONE);
        this.outcome = outcome;
        setLayout(new FillLayout());
        whole = new SashForm(this, SWT.HORIZONTAL);
        verdicts = new VerdictPane(whole, outcome.statements(), this::follow);
        Actions.contextMenu(verdicts.control(), menu);
        tabs = new CTabFolder(whole, SWT.BOTTOM | SWT.FLAT);
        tabs.addListener(SWT.Selection, event -> tabShown());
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
        this.menu = menu;
        addListener(SWT.Resize, event -> arrange());
    }

    /** Made when it is first looked at, since it is the costliest part of the page. */
    private WitnessPane witnesses() {
        if (witnesses == null) {
            witnesses = new WitnessPane(tabs, outcome);
            witnesses.setContextMenu(menu);
        }
        CTabItem last = tabs.getItem(tabs.getItemCount() - 1);
        CTabItem tab = last.getText().equals(WITNESS) ? last : new CTabItem(tabs, SWT.NONE);
        tab.setText(WITNESS);
        tab.setControl(witnesses);
        tabs.setSelection(tab);
        shareRoom();
        return witnesses;
    }

    /** The table in front, or else the first. */
    Optional<Table> table() {
        if (witnessInFront()) {
            return witnesses.table();
        }
        return Optional.ofNullable(outcome.tables().get(frontTitle()))
                .or(() -> outcome.tables().values().stream().findFirst());
    }

    /** The whole outcome, with the steps of the witness if that is in front. */
    String text() {
        return outcome.text()
                + table().filter(steps -> witnessInFront())
                        .map(steps -> "\n" + TableFormat.TEXT.write(steps))
                        .orElse("");
    }

    /** What the user has selected among the verdicts, or else the whole text. */
    String selectedText() {
        StyledText text = verdicts.control();
        return text.isFocusControl() && text.getSelectionCount() > 0 ? text.getSelectionText() : text();
    }

    private String frontTitle() {
        return tabs.getSelection() == null ? "" : tabs.getSelection().getText();
    }

    /** Not an override of setFocus, which SWT also calls on a page that is half disposed. */
    void takeKeyboard() {
        if (witnessInFront()) {
            witnesses.takeKeyboard();
        } else if (!verdicts.control().setFocus()) {
            tabs.setFocus();
        }
    }

    private boolean witnessInFront() {
        return frontTitle().equals(WITNESS);
    }

    /** The timeline needs more room than a table does. */
    private void shareRoom() {
        int share = witnessInFront() ? SHARE_BESIDE_WITNESS : VERDICT_SHARE;
        if (verdicts.control().getParent() == whole && share != verdictShare) {
            whole.setWeights(share, 100 - share);
        }
        verdictShare = share;
    }

    private void tabShown() {
        shareRoom();
        if (witnessInFront()) {
            witnesses().selectFirstIfNone();
        }
    }

    void follow(Destination link) {
        if (link instanceof Destination.Exhibit exhibit) {
            witnesses().select(exhibit);
        } else if (link instanceof Destination.Command command) {
            command.action().run();
        } else if (link instanceof Destination.Source source) {
            Places.showInSource(source.range(), true);
        } else if (link instanceof Destination.PreferencePage page) {
            PreferencesUtil.createPreferenceDialogOn(getShell(), page.id(), null, null)
                    .open();
        }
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
        String front = frontTitle();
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
        if (hasWitnesses()) {
            new CTabItem(tabs, SWT.NONE).setText(WITNESS);
        }
        tabs.setSelection(Math.max(
                0,
                Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList().indexOf(front)));
        tabShown();
        whole.layout();
    }

    private boolean hasWitnesses() {
        return witnesses != null || !outcome.exhibits().isEmpty();
    }

    private void placeVerdicts() {
        Control text = verdicts.control();
        boolean alone = grids.isEmpty() && !hasWitnesses();
        if (alone || paneLayout.beside() || paneLayout.above()) {
            text.setParent(whole);
            text.moveAbove(null);
            text.setVisible(true);
            whole.setOrientation(paneLayout.above() ? SWT.VERTICAL : SWT.HORIZONTAL);
            verdictShare = 0;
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
