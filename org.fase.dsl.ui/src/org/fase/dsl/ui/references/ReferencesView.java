package org.fase.dsl.ui.references;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ui.platform.EditorBundle;
import org.fase.dsl.ui.platform.VirtualTables;
import org.fase.help.HelpTopic;

/** The places that name one symbol. Opening a row goes there. */
public final class ReferencesView extends ViewPart {
    public static final String ID = EditorBundle.ID + ".references";

    private static final int PLACE_WIDTH = 240;
    private static final int TEXT_WIDTH = 600;

    private TableViewer table;

    @Override
    public void createPartControl(Composite parent) {
        HelpTopic.REFERENCES.explain(parent);
        table = new TableViewer(parent, SWT.SINGLE | SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.setUseHashlookup(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.getTable().setHeaderVisible(true);
        addColumn("Place", PLACE_WIDTH, ReferencesView::place);
        addColumn("Text", TEXT_WIDTH, ReferencesView::excerpt);
        table.addOpenListener(event -> {
            if (table.getStructuredSelection().getFirstElement() instanceof Reference reference) {
                reference.reveal();
            }
        });
        setContentDescription("Put the caret on a name in a .pafas file and choose Find References.");
    }

    void show(Symbol symbol, List<Reference> references) {
        long uses = references.stream().filter(each -> !each.declares()).count();
        long files = references.stream().map(Reference::file).distinct().count();
        setContentDescription("The " + symbol.kind().noun() + " " + symbol.name() + ": " + count(uses, "use") + " in "
                + count(files, "file"));
        VirtualTables.setInput(table, references);
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static StyledString place(Reference reference) {
        return new StyledString(reference.file().getFileName() + ":" + reference.line())
                .append(reference.declares() ? "  definition" : "", StyledString.QUALIFIER_STYLER);
    }

    private static StyledString excerpt(Reference reference) {
        StyledString excerpt = new StyledString(reference.excerpt());
        excerpt.setStyle(reference.name().offset(), reference.name().length(), StyledString.COUNTER_STYLER);
        return excerpt;
    }

    private void addColumn(String title, int width, Function<Reference, StyledString> label) {
        TableViewerColumn column = new TableViewerColumn(table, SWT.LEFT);
        column.getColumn().setText(title);
        column.getColumn().setWidth(width);
        column.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                StyledString text = label.apply((Reference) cell.getElement());
                cell.setText(text.getString());
                cell.setStyleRanges(text.getStyleRanges());
            }
        });
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }
}
