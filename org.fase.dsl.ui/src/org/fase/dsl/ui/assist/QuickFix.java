package org.fase.dsl.ui.assist;

import java.nio.file.Path;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ide.index.Fix;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.platform.Icons;

/** A fix as offered for a marker (in the editor, a hover or the Problems view) or for a file that has no markers. */
record QuickFix(Path file, Fix fix) implements IMarkerResolution2, ICompletionProposal {
    @Override
    public void run(IMarker marker) {
        apply();
    }

    @Override
    public void apply(IDocument document) {
        apply();
    }

    private void apply() {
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
