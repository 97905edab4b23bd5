package org.fase.dsl.ui.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ide.index.Fix;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.platform.Icons;

/** A fix as offered for a marker (in the editor, a hover or the Problems view) or for a file that has no markers. */
public record QuickFix(Path file, Fix fix) implements IMarkerResolution2, ICompletionProposal {
    /** The fixes of the problems whose place is wanted. There are none while the check lags behind the text. */
    static List<QuickFix> of(IndexView view, Predicate<Span> wanted) {
        return view.index().problems().stream()
                .filter(problem -> view.isCurrent() && wanted.test(problem.span()))
                .flatMap(problem -> problem.fixes().stream())
                .distinct()
                .map(fix -> new QuickFix(view.index().file(), fix))
                .toList();
    }

    /** The platform's marker hover calls this from a job. */
    @Override
    public void run(IMarker marker) {
        PlatformUI.getWorkbench().getDisplay().syncExec(this::apply);
    }

    @Override
    public void apply(IDocument document) {
        apply();
    }

    void apply() {
        Editors.open(file).ifPresent(editor -> Editors.document(editor).ifPresent(open -> apply(editor, open)));
    }

    private void apply(ITextEditor editor, OpenDocument open) {
        if (!fix.fits(open.document().get())) {
            Editors.explain(editor, "The text has changed since this fix was worked out. Ask for it again.");
            return;
        }
        Editors.replace(editor, open, fix.replacements());
        Replacement first = fix.replacements().get(0);
        editor.selectAndReveal(first.span().offset() + first.text().length(), 0);
    }

    @Override
    public String getLabel() {
        return fix.label();
    }

    @Override
    public String getDisplayString() {
        return fix.label();
    }

    @Override
    public Image getImage() {
        return Icons.named("template");
    }

    @Override
    public String getDescription() {
        return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public Point getSelection(IDocument document) {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }
}
