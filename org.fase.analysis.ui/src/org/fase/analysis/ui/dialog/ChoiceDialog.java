package org.fase.analysis.ui.dialog;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.ui.forms.ChoiceMemory;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.forms.Option;
import org.fase.analysis.ui.results.ResultsView;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.workspace.Models;
import org.fase.analysis.ui.workspace.Target;
import org.fase.analysis.ui.workspace.WrittenFiles;
import org.fase.help.HelpTopic;

/** Shows a {@link Form}, and says what is wrong as the user types. */
public final class ChoiceDialog extends Dialog {
    private static final int TEXT_WIDTH = 400;
    private static final int MOST_HEIGHT = 560;

    /** Native lists crawl with the thousands of definitions of a generated model. Any process can still be typed. */
    private static final int MOST_OFFERED = 300;

    private final Form form;
    private final Model model;
    private final FilledForm initial;
    private final List<String> offered;
    private final Map<String, Text> constants = new LinkedHashMap<>();
    private final Map<String, Supplier<String>> options = new HashMap<>();
    private final Map<String, OutputFileField> outputs = new HashMap<>();
    private Supplier<List<String>> processes;
    private Label objection;
    private String firstObjection;
    private FilledForm answer;

    private ChoiceDialog(Shell parent, Form form, Model model, FilledForm initial) {
        super(parent);
        this.form = form;
        this.model = model;
        this.initial = initial;
        offered = Stream.concat(
                        model.processes().stream().limit(MOST_OFFERED),
                        initial.processes().stream().filter(model.processes()::contains))
                .distinct()
                .toList();
    }

    /** Loads the model in a job and opens the dialog. Errors in the model go to the results view instead. */
    public static void ask(Form form, Target target, Consumer<FilledForm> onChoice) {
        ResultsView.startJob(
                "Reading " + target.file().getFileName(), monitor -> Models.load(target.file(), monitor), model -> {
                    ChoiceDialog dialog =
                            new ChoiceDialog(Windows.current().getShell(), form, model, form.suggestion(target));
                    if (dialog.open() == OK) {
                        ChoiceMemory.remember(form.id(), dialog.answer);
                        onChoice.accept(dialog.answer);
                    }
                });
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        HelpTopic.CHOICES.explain(shell);
        shell.setText(form.title() + " - " + initial.file().getFileName());
    }

    @Override
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        edited();
        return contents;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        paragraph(area).setText(form.purpose());
        // A model can have more constants than the screen has room for.
        ScrolledComposite scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        Composite grid = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(10, 6)
                .margins(0, 4)
                .applyTo(grid);
        Fields fields = new Fields(grid, this::edited);
        addProcesses(fields);
        form.options().forEach(option -> options.put(option.key(), addOption(fields, option)));
        addConstants(fields);
        applyDialogFont(area);
        int height = grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        scroller.setContent(grid);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.setMinHeight(height);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, Math.min(height, MOST_HEIGHT))
                .applyTo(scroller);
        objection = paragraph(area);
        ((GridData) objection.getLayoutData()).heightHint = convertHeightInCharsToPixels(2);
        return area;
    }

    private static Label paragraph(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(TEXT_WIDTH, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private void addProcesses(Fields fields) {
        // A remembered process may have been renamed since.
        List<String> chosen = initial.processes().stream()
                .filter(call -> !FilledForm.isName(call) || offered.contains(call))
                .toList();
        if (chosen.isEmpty() && (form.processes() == Form.Processes.ONE || offered.size() == 1)) {
            chosen = offered.stream().limit(1).toList();
        }
        if (form.processes() == Form.Processes.NONE) {
            processes = List::of;
        } else if (form.processes() == Form.Processes.ONE) {
            Combo combo = fields.combo("&Process:", offered, chosen.isEmpty() ? "" : chosen.get(0), SWT.DROP_DOWN);
            processes = () -> combo.getText().isBlank()
                    ? List.of()
                    : List.of(combo.getText().strip());
        } else {
            processes = new ProcessList(fields, offered, chosen)::chosen;
        }
    }

    private Supplier<String> addOption(Fields fields, Option option) {
        String value = initial.option(option.key());
        return switch (option.kind()) {
            case ONE_OF ->
                fields.combo(
                        option.label(),
                        option.values(),
                        option.values().contains(value) ? value : option.initial(),
                        SWT.READ_ONLY)::getText;
            case PROCESS -> fields.combo(option.label(), offered, value, SWT.DROP_DOWN)::getText;
            case TEXT -> fields.text(option.label(), value, option.hint())::getText;
            case FLAG -> {
                Button button = fields.check(option.label(), Boolean.parseBoolean(value));
                yield () -> Boolean.toString(button.getSelection());
            }
            case OUTPUT_FILE -> {
                OutputFileField field = new OutputFileField(fields, option, initial);
                outputs.put(option.key(), field);
                yield field::value;
            }
        };
    }

    private void addConstants(Fields fields) {
        // A saved RTS records its constants, but they cannot be changed any more.
        if (model.constants().isEmpty() || Fase.isSavedGraph(initial.file().toString())) {
            return;
        }
        Label heading = fields.label(
                form.sweeps()
                        ? "Constants: enter a value to override one, or a range such as 1..8 to sweep it."
                        : "Constants: enter a value to override one.");
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 10).applyTo(heading);
        model.constants().entrySet().stream().limit(MOST_OFFERED).forEach(constant -> {
            String name = constant.getKey();
            String hint = constant.getValue() + ", as in the file";
            constants.put(name, fields.text(name + ":", initial.constants().getOrDefault(name, ""), hint));
        });
    }

    private FilledForm current() {
        Map<String, String> overridden = new LinkedHashMap<>();
        constants.forEach((name, text) -> overridden.put(name, text.getText().strip()));
        overridden.values().removeIf(String::isEmpty);
        Map<String, String> values = new HashMap<>();
        options.forEach((key, value) -> values.put(key, value.get().strip()));
        return new FilledForm(initial.file(), processes.get(), overridden, values);
    }

    private void edited() {
        Button ok = getButton(IDialogConstants.OK_ID);
        if (ok == null) {
            return;
        }
        processes.get().stream()
                .findFirst()
                .ifPresent(first -> outputs.values().forEach(field -> field.follow(first, offered)));
        Optional<String> problem = form.objection(current());
        objection.setText(problem.orElse("").replace("&", "&&"));
        // What is missing when the dialog opens is no mistake of the user's.
        firstObjection = firstObjection == null ? objection.getText() : firstObjection;
        boolean mistake = !objection.getText().equals(firstObjection);
        objection.setForeground(
                mistake
                        ? JFaceColors.getErrorText(objection.getDisplay())
                        : objection.getParent().getForeground());
        ok.setEnabled(problem.isEmpty());
    }

    @Override
    protected void okPressed() {
        FilledForm choice = current();
        if (outputs.keySet().stream()
                .map(choice::path)
                .allMatch(file -> WrittenFiles.mayWrite(getShell(), form.title(), file))) {
            answer = choice;
            super.okPressed();
        }
    }
}
