package org.fase.analysis.ui.response;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.fase.analysis.Model;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.results.ResultsView;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.workspace.Models;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ui.files.Editors;
import org.fase.help.HelpTopic;

/** Lets the user pick the requests and responses of a process, and adds the definition to the model's editor. */
public final class ResponseDialog extends Dialog {
    private static final int WIDTH = 460;
    private static final int LIST_ROWS = 9;
    private static final int PREVIEW_LINES = 3;

    /** Native lists crawl beyond this. The patterns of all families are offered in any case. */
    private static final int MOST_ACTIONS = 500;

    private final String process;
    private final List<ActionName> actions;
    private final Set<String> takenNames;
    private Table requests;
    private Table responses;
    private Text name;
    private Label preview;
    private ResponseDefinition definition;

    private record ActionChoices(List<ActionName> actions, Set<String> takenNames) {}

    private ResponseDialog(String process, ActionChoices choices) {
        super(Windows.current().getShell());
        this.process = process;
        actions = choices.actions();
        takenNames = choices.takenNames();
    }

    /**
     * Finds the actions in a job, then asks.
     *
     * @param onWritten given the name of the new process
     */
    public static void ask(Path file, String process, Map<String, Long> constants, Consumer<String> onWritten) {
        ResultsView.startJob(
                "Actions of " + process,
                monitor -> {
                    Model model = Models.load(file, monitor).withConstants(constants);
                    Set<String> taken = new HashSet<>(model.processes());
                    taken.addAll(model.constants().keySet());
                    return new ActionChoices(model.actionNames(process), taken);
                },
                choices -> {
                    ResponseDialog dialog = new ResponseDialog(process, choices);
                    if (dialog.open() == OK && append(file, dialog.definition.text())) {
                        onWritten.accept(dialog.definition.name());
                    }
                });
    }

    /** One step of the editor's undo history; false if the file cannot be edited. */
    private static boolean append(Path file, String text) {
        return Editors.open(file)
                .map(editor -> Editors.document(editor)
                        .map(open -> {
                            IDocument document = open.document();
                            String newline = TextUtilities.getDefaultLineDelimiter(document);
                            String gap = document.get().endsWith(newline) ? newline : newline + newline;
                            int end = document.getLength();
                            Editors.replace(
                                    editor, open, List.of(new Replacement(new Span(end, 0), gap + text + newline)));
                            editor.selectAndReveal(end + gap.length(), text.length());
                            return document.getLength() > end;
                        })
                        .orElse(false))
                .orElse(false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        HelpTopic.CHOICES.explain(shell);
        shell.setText("Requests and Responses of " + process);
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
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(12, 12)
                .spacing(10, 6)
                .applyTo(area);
        GridDataFactory across =
                GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(WIDTH, SWT.DEFAULT);
        Label purpose = new Label(area, SWT.WRAP);
        purpose.setText(
                "Each request must get one response. The actions that you leave out are hidden, so they happen by themselves.");
        across.applyTo(purpose);
        requests = list(area, "Re&quests:", "in");
        responses = list(area, "Re&sponses:", "out");

        Composite row = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        across.applyTo(row);
        new Label(row, SWT.NONE).setText("&Name:");
        name = new Text(row, SWT.BORDER);
        String stem = (FilledForm.isName(process) ? process : "") + "Service";
        name.setText(Stream.iterate(1, i -> i + 1)
                .map(i -> i == 1 ? stem : stem + i)
                .filter(free -> !takenNames.contains(free))
                .findFirst()
                .orElseThrow());
        name.addListener(SWT.Modify, event -> edited());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(name);

        applyDialogFont(area);
        preview = new Label(area, SWT.WRAP);
        across.hint(WIDTH, convertHeightInCharsToPixels(PREVIEW_LINES)).applyTo(preview);
        return area;
    }

    private Table list(Composite parent, String title, String usual) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(column);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(column);
        new Label(column, SWT.NONE).setText(title);
        Table table = new Table(column, SWT.CHECK | SWT.BORDER | SWT.V_SCROLL);
        for (ActionChoice choice : ResponseDefinition.choices(actions)) {
            if (table.getItemCount() < MOST_ACTIONS || choice.isFamily()) {
                TableItem item = new TableItem(table, SWT.NONE);
                item.setText(choice.toString());
                item.setData(choice);
                item.setChecked(choice.equals(ActionChoice.of(ActionName.of(usual))));
            }
        }
        table.addListener(SWT.Selection, event -> edited());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, LIST_ROWS * table.getItemHeight())
                .applyTo(table);
        return table;
    }

    private void edited() {
        definition =
                new ResponseDefinition(name.getText().strip(), process, actions, ticked(requests), ticked(responses));
        Optional<String> objection = definition.objection(takenNames);
        preview.setText(objection
                .orElseGet(() -> "Adds to the file, and analyses:\n" + definition.text())
                .replace("&", "&&"));
        getButton(IDialogConstants.OK_ID).setEnabled(objection.isEmpty());
    }

    private static List<ActionChoice> ticked(Table table) {
        return Arrays.stream(table.getItems())
                .filter(TableItem::getChecked)
                .map(item -> (ActionChoice) item.getData())
                .toList();
    }
}
