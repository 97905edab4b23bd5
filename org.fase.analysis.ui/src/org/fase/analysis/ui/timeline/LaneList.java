package org.fase.analysis.ui.timeline;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The lanes of a timeline, each with a tick while it is shown. */
final class LaneList extends Composite {
    private final Table table;
    private final Runnable onChange;
    private final Set<String> hidden = new HashSet<>();
    private List<String> lanes = List.of();

    LaneList(Composite parent, Runnable onChange) {
        super(parent, SWT.NONE);
        this.onChange = onChange;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 3).applyTo(this);
        addLink("All", true);
        addLink("None", false);
        table = new Table(this, SWT.CHECK | SWT.BORDER | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(1, 1).applyTo(table);
        table.addListener(SWT.Selection, event -> readTicks());
    }

    private void addLink(String text, boolean ticked) {
        Link link = new Link(this, SWT.NONE);
        link.setText("<a>" + text + "</a>");
        GridDataFactory.swtDefaults().indent(4, 2).applyTo(link);
        link.addListener(SWT.Selection, event -> {
            Arrays.stream(table.getItems()).forEach(item -> item.setChecked(ticked));
            readTicks();
        });
    }

    void setLanes(List<String> names) {
        if (!names.equals(lanes)) {
            lanes = names;
            table.removeAll();
            names.forEach(name -> new TableItem(table, SWT.NONE).setText(name));
            showTicks();
        }
    }

    /** It may name lanes that only another run has. */
    Set<String> hidden() {
        return Set.copyOf(hidden);
    }

    void setHidden(Set<String> names) {
        hidden.clear();
        hidden.addAll(names);
        showTicks();
    }

    private void showTicks() {
        Arrays.stream(table.getItems()).forEach(item -> item.setChecked(!hidden.contains(item.getText())));
    }

    private void readTicks() {
        boolean changed = false;
        for (TableItem item : table.getItems()) {
            changed |= item.getChecked() ? hidden.remove(item.getText()) : hidden.add(item.getText());
        }
        if (changed) {
            onChange.run();
        }
    }
}
