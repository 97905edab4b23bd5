package org.fase.analysis.ui.timeline;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.fase.analysis.control.InputException;
import org.fase.analysis.ui.export.FigureExport;
import org.fase.analysis.ui.export.FigureFormat;
import org.fase.analysis.ui.workspace.WrittenFiles;
import org.fase.help.HelpTopic;
import org.fase.presentation.picture.Length;
import org.fase.presentation.timeline.RunPicture;

/** Asks for the format, the width, the lanes and the file of a timeline, and writes it. */
final class TimelineExportDialog extends Dialog {
    private static final int FIELD_WIDTH = 340;
    private static final int LANES_HEIGHT = 170;
    private static final String USUAL_TEXT_WIDTH = "12cm";

    private final RunPicture timeline;
    private final Set<String> initiallyHidden;
    private final Path stem;
    private Combo format;
    private Text width;
    private LaneList lanes;
    private Text file;
    private Label objection;

    /** @param stem the file to suggest, without an extension */
    TimelineExportDialog(Shell parent, RunPicture timeline, Set<String> hidden, Path stem) {
        super(parent);
        this.timeline = timeline;
        this.initiallyHidden = hidden;
        this.stem = stem;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        HelpTopic.TIMELINE.explain(shell);
        shell.setText("Export Timeline");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 3;
        GridDataFactory field = GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT);

        new Label(area, SWT.NONE).setText("F&ormat:");
        format = new Combo(area, SWT.READ_ONLY);
        Arrays.stream(FigureFormat.values()).map(FigureFormat::description).forEach(format::add);
        format.select(0);
        field.copy().span(2, 1).applyTo(format);

        new Label(area, SWT.NONE).setText("&Width:");
        width = new Text(area, SWT.BORDER);
        width.setMessage("one row; or wrap at 12cm, 5in or 900px");
        field.copy().span(2, 1).applyTo(width);

        Label lanesLabel = new Label(area, SWT.NONE);
        lanesLabel.setText("&Lanes:");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(lanesLabel);
        lanes = new LaneList(area, this::edited);
        lanes.setLanes(timeline.laneNames());
        lanes.setHidden(initiallyHidden);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(2, 1)
                .hint(FIELD_WIDTH, LANES_HEIGHT)
                .applyTo(lanes);

        new Label(area, SWT.NONE).setText("&File:");
        file = new Text(area, SWT.BORDER);
        file.setText(stem.getFileName() + FigureFormat.values()[0].extension());
        field.applyTo(file);
        Button browse = new Button(area, SWT.PUSH);
        browse.setText("&Browse...");
        browse.addListener(SWT.Selection, event -> browse());

        objection = new Label(area, SWT.WRAP);
        field.copy()
                .span(3, 1)
                .hint(FIELD_WIDTH, convertHeightInCharsToPixels(2))
                .applyTo(objection);
        format.addListener(SWT.Modify, event -> formatChosen());
        width.addListener(SWT.Modify, event -> edited());
        file.addListener(SWT.Modify, event -> edited());
        applyDialogFont(area);
        return area;
    }

    private void formatChosen() {
        if (format.getSelectionIndex() < 0) {
            return;
        }
        FigureFormat chosen = FigureFormat.values()[format.getSelectionIndex()];
        String name = file.getText().strip();
        if (!FigureFormat.of(name).equals(Optional.of(chosen))) {
            int extension =
                    FigureFormat.of(name).map(old -> old.extension().length()).orElse(0);
            file.setText(name.substring(0, name.length() - extension) + chosen.extension());
        }
        // A page has no room for one long row.
        if (chosen == FigureFormat.TIKZ && width.getText().isBlank()) {
            width.setText(USUAL_TEXT_WIDTH);
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setFilterPath(String.valueOf(stem.getParent()));
        dialog.setFileName(new File(file.getText()).getName());
        Optional.ofNullable(dialog.open()).ifPresent(file::setText);
    }

    private void edited() {
        FigureFormat.of(file.getText().strip())
                .filter(named -> named.ordinal() != format.getSelectionIndex())
                .ifPresent(named -> format.select(named.ordinal()));
        Optional<String> problem = problem();
        objection.setText(problem.orElse("").replace("&", "&&"));
        objection.setForeground(JFaceColors.getErrorText(objection.getDisplay()));
        getButton(IDialogConstants.OK_ID).setEnabled(problem.isEmpty());
    }

    private Optional<String> problem() {
        try {
            pixels();
            target();
        } catch (InputException e) {
            return Optional.of("Width: " + e.problems().get(0).message() + ".");
        } catch (InvalidPathException e) {
            return Optional.of("File: " + e.getReason() + ".");
        }
        if (FigureFormat.of(file.getText().strip()).isEmpty()) {
            return Optional.of("File: expected a name that ends in .svg, .png or .tex.");
        }
        return Optional.of("Tick at least one lane.")
                .filter(text -> lanes.hidden().containsAll(timeline.laneNames()));
    }

    private OptionalDouble pixels() {
        return width.getText().isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Length.pixels(width.getText().strip()));
    }

    private Path target() {
        return stem.resolveSibling(file.getText().strip()).normalize();
    }

    @Override
    protected void okPressed() {
        Path target = target();
        if (!WrittenFiles.mayWrite(getShell(), "Export Timeline", target)) {
            return;
        }
        Set<String> hidden = lanes.hidden();
        FigureExport.save(target, () -> timeline.withLanes(lane -> !hidden.contains(lane)), pixels());
        super.okPressed();
    }
}
