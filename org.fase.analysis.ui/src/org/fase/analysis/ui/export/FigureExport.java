package org.fase.analysis.ui.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Failures;
import org.fase.analysis.ui.picture.PngExport;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.workspace.WrittenFiles;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Svg;

/** Saves a chart, a timeline or a diagram as SVG or PNG. */
public final class FigureExport {
    private static final String PNG = ".png";
    private static final List<String> EXTENSIONS = List.of(".svg", PNG);

    private FigureExport() {}

    /**
     * Asks for a file, and writes it in a job.
     *
     * @param suggestion where the dialog starts, without an extension
     */
    public static void ask(Shell shell, String title, Path suggestion, Supplier<Picture> figure) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterNames(new String[] {"SVG drawing", "PNG image"});
        dialog.setFilterExtensions(EXTENSIONS.stream().map("*"::concat).toArray(String[]::new));
        dialog.setFilterPath(String.valueOf(suggestion.getParent()));
        dialog.setFileName(String.valueOf(suggestion.getFileName()));
        String name = dialog.open();
        if (name == null) {
            return;
        }
        boolean complete = EXTENSIONS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
        Path file = Path.of(complete ? name : name + EXTENSIONS.get(Math.max(0, dialog.getFilterIndex())));
        // The dialog has asked only about the name as it was typed.
        if (complete
                || !Files.exists(file)
                || MessageDialog.openQuestion(shell, title, "Replace " + file.getFileName() + "?")) {
            save(file, figure);
        }
    }

    /** Writes the file in a job, and reports a failure in a dialog. */
    public static Job save(Path file, Supplier<Picture> figure) {
        return AnalysisJob.start(
                "Writing " + file.getFileName(),
                monitor -> write(file, figure.get()),
                WrittenFiles::refresh,
                failure -> MessageDialog.openError(Windows.current().getShell(), "Export", Failures.describe(failure)));
    }

    public static boolean isPng(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(PNG);
    }

    /** Writes PNG if the name says so, and otherwise SVG. Not for the UI thread. */
    public static Path write(Path file, Picture figure) {
        try {
            if (isPng(file)) {
                PngExport.write(file, figure);
            } else {
                Svg.write(file, figure);
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
