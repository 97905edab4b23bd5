package org.fase.diagram.ui.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.fase.analysis.ui.picture.PngExport;
import org.fase.analysis.ui.workspace.WrittenFiles;
import org.fase.diagram.ui.renderer.Diagrams;
import org.fase.presentation.diagram.Drawing;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Svg;

/** Saves what the view shows, with its caption and legend. */
public final class SceneExport {
    private static final String PNG = ".png";
    private static final List<String> EXTENSIONS = List.of(".svg", PNG);

    private SceneExport() {}

    static void ask(Shell shell, Scene scene) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Diagram");
        dialog.setOverwrite(true);
        dialog.setFilterNames(new String[] {"SVG drawing", "PNG image"});
        dialog.setFilterExtensions(EXTENSIONS.stream().map("*"::concat).toArray(String[]::new));
        dialog.setFilterPath(scene.request().file().getParent().toString());
        dialog.setFileName(scene.request()
                .process()
                .replaceAll("[^\\p{L}\\p{N}_]+", " ")
                .strip()
                .replace(' ', '-'));
        String name = dialog.open();
        if (name == null) {
            return;
        }
        boolean complete = EXTENSIONS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
        Path file = Path.of(complete ? name : name + EXTENSIONS.get(Math.max(0, dialog.getFilterIndex())));
        // The dialog has asked only about the name as it was typed.
        if (complete
                || !Files.exists(file)
                || MessageDialog.openQuestion(shell, dialog.getText(), "Replace " + file.getFileName() + "?")) {
            save(scene, file);
        }
    }

    /** Writes PNG if the name says so, and otherwise SVG. */
    public static Job save(Scene scene, Path file) {
        return Diagrams.start(
                "Writing " + file.getFileName(), work -> write(Drawing.figure(scene.layout()), file), written -> {});
    }

    private static Path write(Picture figure, Path file) {
        try {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(PNG)) {
                PngExport.write(file, figure);
            } else {
                Svg.write(file, figure);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
        WrittenFiles.refresh(file);
        return file;
    }
}
