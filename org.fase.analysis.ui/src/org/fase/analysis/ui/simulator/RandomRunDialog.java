package org.fase.analysis.ui.simulator;

import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.fase.help.HelpTopic;

/** Asks for the seed and the length of a random run. */
final class RandomRunDialog extends Dialog {
    private static final int MOST_STEPS = 10_000;
    private static final int FIELD_WIDTH = 220;

    private Text seed;
    private Text steps;
    private Label objection;
    private Wish wish;

    /** What the user asks for. */
    record Wish(long seed, int steps) {}

    private RandomRunDialog(Shell parent, Wish suggestion) {
        super(parent);
        wish = suggestion;
    }

    static Optional<Wish> ask(Shell parent, Wish suggestion) {
        RandomRunDialog dialog = new RandomRunDialog(parent, suggestion);
        return dialog.open() == OK ? Optional.of(dialog.wish) : Optional.empty();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        HelpTopic.SIMULATOR.explain(shell);
        shell.setText("Random Run");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        seed = field(area, "&Seed:", wish.seed());
        steps = field(area, "S&teps:", wish.steps());
        objection = new Label(area, SWT.WRAP);
        objection.setText("The same seed gives the same run.");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(FIELD_WIDTH, convertHeightInCharsToPixels(2))
                .applyTo(objection);
        seed.selectAll();
        applyDialogFont(area);
        return area;
    }

    private Text field(Composite area, String label, long value) {
        new Label(area, SWT.NONE).setText(label);
        Text text = new Text(area, SWT.BORDER);
        text.setText(Long.toString(value));
        text.addListener(SWT.Modify, event -> edited());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    private void edited() {
        Optional<Long> chosenSeed = number(seed);
        Optional<Long> length = number(steps).filter(count -> count >= 1 && count <= MOST_STEPS);
        boolean valid = chosenSeed.isPresent() && length.isPresent();
        if (valid) {
            wish = new Wish(chosenSeed.get(), length.get().intValue());
            objection.setText("");
        } else {
            objection.setText(
                    chosenSeed.isEmpty()
                            ? "Seed: enter a whole number."
                            : "Steps: enter a number from 1 to " + MOST_STEPS + ".");
        }
        getButton(IDialogConstants.OK_ID).setEnabled(valid);
    }

    private static Optional<Long> number(Text text) {
        try {
            return Optional.of(Long.valueOf(text.getText().strip()));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }
}
