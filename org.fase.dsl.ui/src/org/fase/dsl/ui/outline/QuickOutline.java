package org.fase.dsl.ui.outline;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocument;

/** The outline as a pop-up over the editor, narrowed down by typing. */
final class QuickOutline extends PopupDialog {
    private static final Point SIZE = new Point(480, 360);

    /** More rows would be slow to fill in, and nobody scrolls that far instead of typing. */
    private static final int MOST_ROWS = 500;

    private final ITextEditor editor;
    private final OpenDocument open;
    private List<OutlineRow> rows = List.of();
    private Text filter;
    private TableViewer table;

    QuickOutline(ITextEditor editor, OpenDocument open) {
        super(editor.getSite().getShell(), INFOPOPUP_SHELLSTYLE, true, false, false, false, false, "", "");
        this.editor = editor;
        this.open = open;
    }

    @Override
    protected Control createTitleControl(Composite parent) {
        filter = new Text(parent, SWT.BORDER);
        filter.setMessage("Type part of a name");
        GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(filter);
        filter.addModifyListener(event -> showMatches());
        filter.addListener(SWT.DefaultSelection, event -> revealSelected());
        filter.addListener(SWT.KeyDown, this::moveSelection);
        return filter;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        table = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table.getControl());
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setLabelProvider(OutlineRow.labels());
        table.getTable().addListener(SWT.DefaultSelection, event -> revealSelected());
        table.getTable().addListener(SWT.MouseUp, event -> revealSelected());
        return table.getControl();
    }

    @Override
    public void create() {
        super.create();
        // Waiting for the check instead would send the first keys into the text.
        Runnable onIndex = this::readIndex;
        open.addIndexListener(onIndex);
        getShell().addListener(SWT.Dispose, event -> open.removeIndexListener(onIndex));
        readIndex();
        int caret = Editors.caret(editor);
        rows.stream()
                .limit(MOST_ROWS)
                .filter(row -> row.whole().touches(caret))
                .findFirst()
                .ifPresent(this::select);
    }

    private void readIndex() {
        rows = OutlineRow.of(open.view().index());
        showMatches();
    }

    /** Rows that begin with the text come before those that only contain it. */
    private void showMatches() {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<OutlineRow> matches = rows.stream()
                .filter(row -> row.label().toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparing(
                        row -> !row.label().strip().toLowerCase(Locale.ROOT).startsWith(wanted)))
                .toList();
        table.setInput(matches.subList(0, Math.min(MOST_ROWS, matches.size())));
        matches.stream().findFirst().ifPresent(this::select);
        setInfoText(
                matches.size() > MOST_ROWS
                        ? "The first " + MOST_ROWS + " of " + matches.size() + "; type to see fewer"
                        : matches.isEmpty() ? "Nothing matches" : "Enter goes there");
    }

    private void select(OutlineRow row) {
        table.setSelection(new StructuredSelection(row), true);
    }

    private void moveSelection(Event key) {
        Table list = table.getTable();
        if ((key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) && list.getItemCount() > 0) {
            int step = key.keyCode == SWT.ARROW_DOWN ? 1 : -1;
            list.setSelection(Math.floorMod(list.getSelectionIndex() + step, list.getItemCount()));
            key.doit = false;
        }
    }

    private void revealSelected() {
        if (table.getStructuredSelection().getFirstElement() instanceof OutlineRow row) {
            close();
            open.view().current(row.name()).ifPresent(name -> editor.selectAndReveal(name.offset(), name.length()));
        }
    }

    @Override
    protected Control getFocusControl() {
        return filter;
    }

    @Override
    protected Point getDefaultSize() {
        return SIZE;
    }

    @Override
    protected Point getDefaultLocation(Point size) {
        Control text = editor.getAdapter(Control.class);
        return text.toDisplay((text.getSize().x - size.x) / 2, Math.max(0, (text.getSize().y - size.y) / 2));
    }
}
