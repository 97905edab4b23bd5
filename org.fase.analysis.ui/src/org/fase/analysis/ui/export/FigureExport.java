package org.fase.analysis.ui.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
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
import org.fase.presentation.picture.Tikz;
import org.fase.presentation.timeline.RunPicture;
import org.fase.presentation.timeline.TimelineExport;

/** Saves a chart, a timeline or a diagram as SVG, PNG or TikZ. */
public final class FigureExport {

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
        dialog.setFilterNames(Arrays.stream(FigureFormat.values())
                .map(FigureFormat::description)
                .toArray(String[]::new));
        dialog.setFilterExtensions(Arrays.stream(FigureFormat.values())
                .map(format -> "*" + format.extension())
                .toArray(String[]::new));
        dialog.setFilterPath(String.valueOf(suggestion.getParent()));
        dialog.setFileName(String.valueOf(suggestion.getFileName()));
        String name = dialog.open();
        if (name == null) {
            return;
        }
        boolean complete = FigureFormat.of(name).isPresent();
        Path file = Path.of(
                complete ? name : name + FigureFormat.values()[Math.max(0, dialog.getFilterIndex())].extension());
        // The dialog has asked only about the name as it was typed.
        if (complete
                || !Files.exists(file)
                || MessageDialog.openQuestion(shell, title, "Replace " + file.getFileName() + "?")) {
            save(file, figure);
        }
    }

    /** Writes the file in a job, and reports a failure in a dialog. */
    public static Job save(Path file, Supplier<Picture> figure) {
        return inJob(file, () -> write(file, figure.get()));
    }

    /** As {@link #save(Path, Supplier)}, wrapped into rows if a width in pixels is given. */
    public static Job save(Path file, Supplier<RunPicture> timeline, OptionalDouble width) {
        return inJob(file, () -> {
            RunPicture run = timeline.get();
            if (isPng(file)) {
                return write(file, width.isPresent() ? run.figure(width.getAsDouble()) : run.figure());
            }
            try {
                TimelineExport.write(file, run, width);
                return file;
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        });
    }

    private static Job inJob(Path file, Supplier<Path> writing) {
        return AnalysisJob.start(
                "Writing " + file.getFileName(),
                monitor -> writing.get(),
                WrittenFiles::refresh,
                failure -> MessageDialog.openError(Windows.current().getShell(), "Export", Failures.describe(failure)));
    }

    public static boolean isPng(Path file) {
        return FigureFormat.of(file.toString()).equals(Optional.of(FigureFormat.PNG));
    }

    /** Writes the format that the name says, or else SVG. Not for the UI thread. */
    public static Path write(Path file, Picture figure) {
        try {
            switch (FigureFormat.of(file.toString()).orElse(FigureFormat.SVG)) {
                case SVG -> Svg.write(file, figure);
                case PNG -> PngExport.write(file, figure);
                case TIKZ -> Tikz.write(file, figure);
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
