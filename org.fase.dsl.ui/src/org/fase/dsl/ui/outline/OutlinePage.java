package org.fase.dsl.ui.outline;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ui.editor.ViewerFeature;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.platform.EditorBundle;
import org.fase.dsl.ui.platform.VirtualTables;

/** A file's imports, declarations and assertions. The table is virtual, since a generated model has many thousands. */
final class OutlinePage extends Page implements IContentOutlinePage {
    private static final String MENU_ID = EditorBundle.ID + ".outline.popup";

    private final ITextEditor editor;
    private final ISelectionChangedListener onCaret = event -> followCaret();
    private final ViewerFeature updater = new ViewerFeature() {
        @Override
        protected void show(FileIndex index) {
            showRows(OutlineRow.of(index));
        }
    };
    private TableViewer table;
    private List<OutlineRow> rows = List.of();
    private IPostSelectionProvider caret;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        table = new TableViewer(parent, SWT.SINGLE | SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.setUseHashlookup(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setLabelProvider(OutlineRow.labels());
        table.getTable().addListener(SWT.Selection, event -> revealSelected());
        table.addDoubleClickListener(event -> editor.getSite().getPage().activate(editor));

        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> shown.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS)));
        table.getControl().setMenu(menu.createContextMenu(table.getControl()));
        getSite().registerContextMenu(MENU_ID, menu, table);
        getSite().setSelectionProvider(table);

        caret = (IPostSelectionProvider) editor.getSelectionProvider();
        caret.addPostSelectionChangedListener(onCaret);
        OutlineBadges.watch(table.getControl(), () -> showRows(rows));
        updater.install(editor.getAdapter(ITextViewer.class));
    }

    private void showRows(List<OutlineRow> newRows) {
        rows = newRows;
        int top = table.getTable().getTopIndex();
        VirtualTables.setInput(table, rows);
        table.getTable().setTopIndex(top);
        followCaret();
    }

    private void followCaret() {
        if (editor.getSelectionProvider() != null) {
            int offset = Editors.caret(editor);
            rows.stream()
                    .filter(row -> current(row.whole())
                            .filter(span -> span.touches(offset))
                            .isPresent())
                    .reduce((earlier, later) -> later)
                    .ifPresent(row -> table.setSelection(new StructuredSelection(row), true));
        }
    }

    private void revealSelected() {
        if (table.getStructuredSelection().getFirstElement() instanceof OutlineRow row) {
            current(row.name()).ifPresent(name -> editor.selectAndReveal(name.offset(), name.length()));
        }
    }

    private Optional<Span> current(Span indexed) {
        return Editors.document(editor).flatMap(open -> open.view().current(indexed));
    }

    @Override
    public void dispose() {
        if (caret != null) {
            caret.removePostSelectionChangedListener(onCaret);
        }
        updater.uninstall();
        super.dispose();
    }

    @Override
    public Control getControl() {
        return table == null ? null : table.getControl();
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }

    @Override
    public ISelection getSelection() {
        return table.getSelection();
    }

    @Override
    public void setSelection(ISelection selection) {
        table.setSelection(selection);
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        table.addSelectionChangedListener(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        table.removeSelectionChangedListener(listener);
    }
}
