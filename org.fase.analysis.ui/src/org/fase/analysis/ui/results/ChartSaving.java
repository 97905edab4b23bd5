package org.fase.analysis.ui.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Failures;
import org.fase.analysis.ui.outcome.Outcome;
import org.fase.analysis.ui.picture.PngExport;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.workspace.WrittenFiles;
import org.fase.presentation.chart.ChartExport;

/** Save Chart As. */
final class ChartSaving {
    private ChartSaving() {}

    static void ask(Shell shell, Outcome.Chart chart) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save Chart As SVG or PNG");
        dialog.setFilterExtensions(new String[] {"*.svg;*.png"});
        dialog.setFileName("rp.svg");
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name != null) {
            AnalysisJob.start(
                    "Saving the chart",
                    monitor -> write(Path.of(name), chart),
                    WrittenFiles::refresh,
                    failure -> MessageDialog.openError(
                            Windows.current().getShell(), "Save Chart", Failures.describe(failure)));
        }
    }

    private static Path write(Path file, Outcome.Chart chart) {
        try {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
                PngExport.write(file, ChartExport.picture(chart.results()));
            } else {
                ChartExport.writeSvg(file, chart.results());
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
