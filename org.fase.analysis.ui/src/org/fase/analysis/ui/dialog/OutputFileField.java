package org.fase.analysis.ui.dialog;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Option;
import org.fase.analysis.ui.workspace.WrittenFiles;

/** A file name that follows the chosen process until the user gives one of their own. */
final class OutputFileField {
    private final Text text;
    private final Path model;
    private final List<String> extensions;
    private String process;

    OutputFileField(Fields fields, Option option, FilledForm initial) {
        model = initial.file();
        extensions = option.values();
        process = "";
        fields.label(option.label());
        Composite row = new Composite(fields.grid(), SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        text = fields.textIn(row, initial.option(option.key()), option.hint());
        Button browse = new Button(row, SWT.PUSH);
        browse.setText("&Browse...");
        browse.addListener(SWT.Selection, event -> browse());
    }

    String value() {
        return text.getText().strip();
    }

    /** Renames the file if it has no name yet, or is named after one of the processes. */
    void follow(String chosen, List<String> processes) {
        String previous = process;
        if (chosen.equals(previous)) {
            return;
        }
        process = chosen;
        int dot = value().lastIndexOf('.');
        String stem = dot < 0 ? value() : value().substring(0, dot);
        if (stem.isEmpty() || stem.equals(WrittenFiles.stemFor(previous)) || processes.contains(stem)) {
            text.setText(WrittenFiles.stemFor(chosen) + (dot < 0 ? "." + extensions.get(0) : value().substring(dot)));
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(text.getShell(), SWT.SAVE);
        dialog.setFilterPath(String.valueOf(model.getParent()));
        dialog.setFilterExtensions(new String[] {"*." + String.join(";*.", extensions)});
        dialog.setFileName(new File(value()).getName());
        String chosen = dialog.open();
        if (chosen != null) {
            text.setText(chosen);
        }
    }
}
