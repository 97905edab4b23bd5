package org.fase.analysis.ui.dialog;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Adds labelled rows to a grid of two columns, and reports every edit. */
record Fields(Composite grid, Runnable onEdit) {
    private static final int FIELD_WIDTH = 260;

    Label label(String text) {
        Label label = new Label(grid, SWT.NONE);
        label.setText(text);
        return label;
    }

    Text text(String label, String value, String hint) {
        label(label);
        return textIn(grid, value, hint);
    }

    Text textIn(Composite parent, String value, String hint) {
        Text text = new Text(parent, SWT.BORDER);
        text.setText(value);
        text.setMessage(hint);
        text.setToolTipText(hint);
        return watched(text, SWT.Modify);
    }

    Combo combo(String label, List<String> values, String value, int style) {
        label(label);
        Combo combo = new Combo(grid, style);
        combo.setItems(values.toArray(String[]::new));
        combo.setText(value);
        return watched(combo, SWT.Modify);
    }

    Button check(String label, boolean value) {
        label("");
        Button button = new Button(grid, SWT.CHECK);
        button.setText(label);
        button.setSelection(value);
        return watched(button, SWT.Selection);
    }

    <T extends Control> T watched(T control, int event) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        control.addListener(event, edit -> onEdit.run());
        return control;
    }
}
